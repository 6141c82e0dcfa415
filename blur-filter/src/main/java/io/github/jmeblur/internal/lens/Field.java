package io.github.jmeblur.internal.lens;

/** The two sides of the focus, which lie beside each other in a buffer. */
enum Field {
    /** Behind the focus. It shows only where the scene itself is blurred. */
    FAR(0),
    /** In front. It is laid over the rest. */
    NEAR(1);

    /** Since values() allocates. */
    static final Field[] BOTH = values();

    final int column;

    Field(int column) {
        this.column = column;
    }
}
