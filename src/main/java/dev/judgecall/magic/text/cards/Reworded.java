package dev.judgecall.magic.text.cards;

import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;

/** Reads words as if some of them were others that mean the same there. */
final class Reworded {
    private Reworded() {}

    /** The new words are padded to the length of the old, so that all others keep their places in the line. */
    static <T> T read(Phrase<T> phrase, Match m, String old, String words) {
        return NotUnderstood.known(phrase.read(words(m.words(), old, words, m.context()), m.context()));
    }

    static Words words(Words all, String old, String words, TextContext context) {
        int at = all.line().indexOf(old, all.start());
        NotUnderstood.require(at >= 0 && at + old.length() <= all.end() && words.length() <= old.length());
        String line = all.line().substring(0, at)
                + " ".repeat(old.length() - words.length())
                + words
                + all.line().substring(at + old.length());
        List<Words.Word> same = context.source.words(line).list().stream()
                .filter(word -> word.start() >= all.start() && word.end() <= all.end())
                .toList();
        return new Words(line, same);
    }
}
