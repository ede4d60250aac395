package org.ordstat.spi.description;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/**
 * Words in which settings stand as values, so that each front end can name them in its own way. In a template, <code>{alt}</code> is
 * a setting, <code>{alt z:ncp=3}</code> one with its value, <code>{group COLUMN}</code> one with a placeholder, and <code>{}</code> the
 * next argument. A template is always our own text. A user's text is an argument, and is never looked into.
 */
public final class Sentence {
    public static final Sentence NONE = new Sentence(List.of());

    private final List<Function<Voice, String>> parts;

    private Sentence(List<Function<Voice, String>> parts) {
        this.parts = parts;
    }

    /** An argument is a sentence, a {@link Remedy}, or anything else as its text. */
    public static Sentence of(String template, Object... arguments) {
        return NONE.then(template, arguments);
    }

    public static Sentence text(String text) {
        return new Sentence(List.of(voice -> text));
    }

    public static InvalidInputException refusal(String template, Object... arguments) {
        return new Refusal(of(template, arguments));
    }

    public Sentence then(String template, Object... arguments) {
        List<Function<Voice, String>> all = new ArrayList<>(parts);
        int from = 0;
        int next = 0;
        for (int open; (open = template.indexOf('{', from)) >= 0; from = template.indexOf('}', open) + 1) {
            all.add(part(template.substring(from, open)));
            String setting = template.substring(open + 1, template.indexOf('}', open));
            all.add(setting.isEmpty() ? part(arguments[next++]) : setting(setting.split(" ", 2)));
        }
        all.add(part(template.substring(from)));
        return new Sentence(all);
    }

    private static Function<Voice, String> part(Object value) {
        if (value instanceof Sentence sentence) {
            return sentence::in;
        }
        return value instanceof Remedy setting ? voice -> voice.mention(setting) : voice -> value.toString();
    }

    private static Function<Voice, String> setting(String[] words) {
        String value = words.length > 1 ? words[1] : "";
        return !value.isEmpty() && Character.isUpperCase(value.charAt(0))
                ? voice -> voice.mention(words[0], value)
                : part(Remedy.of(words[0], value));
    }

    public String in(Voice voice) {
        StringBuilder text = new StringBuilder();
        parts.forEach(part -> text.append(part.apply(voice)));
        return text.toString();
    }

    @Override
    public String toString() {
        return in(Remedy::toString);
    }

    /** A refusal that names settings. */
    public static final class Refusal extends InvalidInputException {
        private static final long serialVersionUID = 1L;

        private final transient @Nullable Sentence sentence;

        private Refusal(Sentence sentence) {
            super(sentence.toString());
            this.sentence = sentence;
        }

        public String message(Voice voice) {
            return sentence == null ? String.valueOf(getMessage()) : sentence.in(voice);
        }
    }
}
