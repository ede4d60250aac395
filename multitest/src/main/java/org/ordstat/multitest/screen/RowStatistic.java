package org.ordstat.multitest.screen;

/** The test of each feature of a screen. */
public enum RowStatistic {
    /** The default: {@link #STUDENT} for two plain groups, unless they are counts or a relabelling can leave some feature no variance. Else {@link #MODERATED}. */
    AUTO,
    /** Student's t, or Fisher's F, with each feature's own variance. */
    STUDENT,
    /** Smyth's moderated t or F, which shrinks each feature's variance towards that of all. */
    MODERATED
}
