package org.ordstat.spi;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the data showed: something that was done to them, or a reason to doubt the result. Immutable. */
public final class Caveat implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Whether the result stands. */
    public enum Severity {
        /** Says what was done, and the result stands. */
        NOTE,
        /** Says that the result may be wrong. */
        DOUBT
    }

    private final CaveatKind kind;
    private final Severity severity;

    /** The message up to the end of the words that advise the remedy, and the rest of it. */
    private final String lead;

    private final String rest;
    private final @Nullable Remedy remedy;

    private Caveat(CaveatKind kind, Severity severity, String lead, String rest, @Nullable Remedy remedy) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.severity = severity;
        this.lead = Objects.requireNonNull(lead, "message");
        this.rest = Objects.requireNonNull(rest, "rest");
        this.remedy = remedy;
    }

    /** Says what was done to the data. The result stands. */
    public static Caveat note(CaveatKind kind, String message) {
        return new Caveat(kind, Severity.NOTE, message, "", null);
    }

    /** Says why the result may be wrong, and what to do. */
    public static Caveat doubt(CaveatKind kind, String message) {
        return new Caveat(kind, Severity.DOUBT, message, "", null);
    }

    /** @deprecated Give each caveat its kind, by {@link #note} or {@link #doubt}. */
    @Deprecated
    public static List<Caveat> ofWarnings(List<String> warnings) {
        return warnings.stream()
                .map(warning -> doubt(CaveatKind.OTHER, warning))
                .toList();
    }

    /** The message of each. */
    public static List<String> messages(List<Caveat> caveats) {
        return caveats.stream().map(Caveat::message).toList();
    }

    /** For a message whose last words advise this remedy. */
    public Caveat withRemedy(Remedy remedy) {
        String message = message();
        int end = message.length() - (message.endsWith(".") ? 1 : 0);
        return new Caveat(
                kind,
                severity,
                message.substring(0, end),
                message.substring(end),
                Objects.requireNonNull(remedy, "remedy"));
    }

    /** The same for a message that goes on after the advice, with {@code rest}. */
    public Caveat withRemedy(Remedy remedy, String rest) {
        return new Caveat(kind, severity, message(), rest, Objects.requireNonNull(remedy, "remedy"));
    }

    /** With the message after "subject: ", as for one of several files. */
    public Caveat about(String subject) {
        return new Caveat(kind, severity, Objects.requireNonNull(subject, "subject") + ": " + lead, rest, remedy);
    }

    /** What it is about. A program acts on this, and not on the message. */
    public CaveatKind kind() {
        return kind;
    }

    /** Whether it is a note or a doubt. */
    public Severity severity() {
        return severity;
    }

    /** Whether it says that the result may be wrong. */
    public boolean isDoubt() {
        return severity == Severity.DOUBT;
    }

    /** Sentences for a person. They may be reworded in any release, so a program acts on the {@link #kind}. */
    public String message() {
        return lead + rest;
    }

    /** The message with the remedy, as a front end writes it, in brackets after the words that advise it. */
    public String message(String writtenRemedy) {
        Objects.requireNonNull(writtenRemedy, "writtenRemedy");
        return remedy == null ? message() : lead + " (" + writtenRemedy + ")" + rest;
    }

    /** The setting that follows its advice, if there is one. */
    public Optional<Remedy> remedy() {
        return Optional.ofNullable(remedy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Caveat that
                && kind.equals(that.kind)
                && severity == that.severity
                && message().equals(that.message())
                && Objects.equals(remedy, that.remedy);
    }

    @Override
    public int hashCode() {
        return message().hashCode();
    }

    @Override
    public String toString() {
        return (isDoubt() ? "doubt[" : "note[") + kind + "]: " + message();
    }
}
