package dev.judgecall.magic.text.cards;

import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;

/** Reads words as if some of them were others that mean the same there. */
final class Reworded {
    private Reworded() {}

    /** The new words are padded to the length of the old, so that all others keep their places in the line. */
    static <T> T read(Phrase<T> phrase, Match m, String old, String words) {
        Words all = m.words();
        int at = all.line().indexOf(old, all.start());
        NotUnderstood.require(at >= 0 && at + old.length() <= all.end() && words.length() <= old.length());
        String line = all.line().substring(0, at)
                + " ".repeat(old.length() - words.length())
                + words
                + all.line().substring(at + old.length());
        List<Words.Word> same = m.context().source.words(line).list().stream()
                .filter(word -> word.start() >= all.start() && word.end() <= all.end())
                .toList();
        return NotUnderstood.known(phrase.read(new Words(line, same), m.context()));
    }
}
