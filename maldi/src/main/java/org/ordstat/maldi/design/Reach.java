package org.ordstat.maldi.design;

/** The distances in x and in y, in pixels, up to which pixels are alike. */
public record Reach(int across, int down) {
    public static final Reach NONE = new Reach(0, 0);

    /** Each distance halved, and rounded up. */
    public Reach half() {
        return new Reach((across + 1) / 2, (down + 1) / 2);
    }

    /** With the longer distance halved and rounded down, or both if they are equal. */
    public Reach shortened() {
        return new Reach(across >= down ? across / 2 : across, down >= across ? down / 2 : down);
    }
}
