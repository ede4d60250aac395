package org.ordstat.mixture.box;

/** The ways to integrate a box. */
enum BoxMethod {
    /** Separation of variables as it stands. */
    PLAIN,
    /** The chance of leaving, for a box that is left mostly at a large W. */
    COMPLEMENT,
    /** The chance of leaving, with each point made to leave by one face. */
    BY_FACES,
    /** Botev's tilt of all the steps. */
    MINIMAX,
    /** The limits that bind at the likeliest point come first, under Botev's tilt. */
    BINDING_FIRST,
    /** The same order, with the steps centred on the likeliest point. It cannot fail, but needs more points. */
    AROUND_LIKELIEST;

    boolean sumsTheExits() {
        return this == COMPLEMENT || this == BY_FACES;
    }
}
