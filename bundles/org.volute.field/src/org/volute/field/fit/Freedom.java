package org.volute.field.fit;

/** What the fit may change in the pipework. The rest stays as it is drawn. */
public enum Freedom {
    NONE, STATIC_HEAD, LOSS, BOTH;

    public boolean fitsStaticHead() {
        return this == STATIC_HEAD || this == BOTH;
    }

    public boolean fitsLoss() {
        return this == LOSS || this == BOTH;
    }
}
