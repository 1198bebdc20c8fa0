package dev.judgecall.magic.text.parser;

import java.util.ArrayList;
import java.util.List;

/** A run of the words of one line, each of which remembers where it was printed. */
public record Words(String line, List<Word> list) {
    public static final Words NONE = new Words("", List.of());

    /** The key of every way in which a text names its own object. */
    public static final String NAME = "~";

    /** The key of a whole quoted ability. */
    public static final String QUOTE = "\"";

    /**
     * A word, number, run of symbols or mark.
     *
     * @param key what templates compare: lower case, with one spelling for each mark
     * @param opening it begins a sentence, so a capital letter says nothing about it
     */
    public record Word(String key, String printed, int start, int end, boolean opening) {}

    public int size() {
        return list.size();
    }

    public boolean isEmpty() {
        return list.isEmpty();
    }

    public String key(int index) {
        return index >= 0 && index < size() ? list.get(index).key() : "";
    }

    public Words slice(int from, int to) {
        return new Words(line, list.subList(from, to));
    }

    public Words from(int from) {
        return slice(from, size());
    }

    public int indexOf(String key) {
        for (int i = 0; i < size(); i++) {
            if (key(i).equals(key)) {
                return i;
            }
        }
        return -1;
    }

    public boolean has(String key) {
        return indexOf(key) >= 0;
    }

    public int start() {
        return isEmpty() ? 0 : list.get(0).start();
    }

    public int end() {
        return isEmpty() ? 0 : list.get(size() - 1).end();
    }

    /** Returns the words as they were printed. */
    public String text() {
        return line.substring(start(), end());
    }

    /** Returns the sentences, without their full stops. */
    public List<Words> sentences() {
        return split(".");
    }

    public List<Words> split(String mark) {
        List<Words> parts = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= size(); i++) {
            if (i == size() || key(i).equals(mark)) {
                if (i > from) {
                    parts.add(slice(from, i));
                }
                from = i + 1;
            }
        }
        return parts;
    }

    /** Returns whether the words begin as the template says. */
    public boolean begin(String template) {
        return Parse.run(Template.cached(template), this).isSuccess();
    }

    /** Returns whether the template fits anywhere in the words. */
    public boolean contain(String template) {
        return Parse.run(Template.anywhere(template), this).isSuccess();
    }

    /** Returns these words without some of them. */
    public Words without(Words part) {
        return new Words(
                line, list.stream().filter(word -> !part.list.contains(word)).toList());
    }

    /** Returns whether those words, of the same line, lie among these. */
    public boolean spans(Words part) {
        return !part.isEmpty() && part.start() >= start() && part.end() <= end();
    }
}
