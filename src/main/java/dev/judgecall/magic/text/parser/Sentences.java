package dev.judgecall.magic.text.parser;

import org.jspecify.annotations.Nullable;

/** Takes a text apart sentence by sentence. A form may take in the next sentence too: "… It's still a land." */
public final class Sentences {
    /**
     * One step through a text.
     *
     * @param meaning null if the sentence is not understood
     * @param printed the sentence as printed, with its full stop
     */
    public record Read<T>(@Nullable T meaning, Words words, String printed, Words rest) {}

    private Sentences() {}

    public static <T> Read<T> next(Phrase<T> phrase, Words text, TextContext context) {
        int stop = text.has(".") ? text.indexOf(".") : text.size();
        Phrase.Node node = phrase.atStartOf(text);
        int length = node == null ? 0 : node.words().size();
        T meaning = null;
        if (node != null && (length == text.size() || text.key(length).equals("."))) {
            meaning = phrase.wholeMeaning(node, context);
        }
        if (meaning == null) {
            meaning = length > stop ? phrase.read(text.slice(0, stop), context) : null;
            length = stop;
        }
        int next = Math.min(length + 1, text.size());
        return new Read<>(meaning, text.slice(0, length), text.slice(0, next).text(), text.from(next));
    }
}
