package dev.judgecall.judging.rulebook;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.card.CardCache;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Comprehensive Rules, read from the text file as Wizards publishes it. Immutable. */
public final class OfficialRules {
    /** For a run without the file. */
    public static final OfficialRules NONE = new OfficialRules(Map.of(), "");

    private static final long LARGEST_FILE = 16L << 20;
    private static final Pattern NUMBERED = Pattern.compile("(\\d{3}(?:\\.\\d+[a-z]{0,2})?)(?:\\.\\s*|\\s+)(\\S.*)");
    private static final Pattern CHAPTER = Pattern.compile("\\d\\. .*|Glossary|Credits");
    private static final Pattern EFFECTIVE = Pattern.compile("effective as of ([^.]+)\\.");
    private static final Pattern FILE_NAME = Pattern.compile("(?i)MagicCompRules.*\\.txt");

    private final Map<String, String> texts;
    private final String effective;

    private OfficialRules(Map<String, String> texts, String effective) {
        this.texts = texts;
        this.effective = effective;
    }

    /** Reads the file, or throws a {@link BadInputException}. */
    public static OfficialRules load(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw fault(file, "is not a file");
            }
            if (Files.size(file) > LARGEST_FILE) {
                throw fault(file, "is too large to be the rulebook");
            }
            OfficialRules rules = parse(decoded(Files.readAllBytes(file)));
            if (rules.texts.keySet().stream().noneMatch(number -> number.contains("."))) {
                throw fault(file, "has no numbered rules");
            }
            return rules;
        } catch (IOException e) {
            throw fault(file, "could not be read (" + e.getMessage() + ")");
        }
    }

    /** Reads the last by name of the {@code MagicCompRules*.txt} in the cache folder, if there is one. */
    public static OfficialRules installed(Map<String, String> environment) {
        Path folder = CardCache.of(environment).installedFile().toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            return NONE;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FILE_NAME
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .max(Comparator.comparing(
                            file -> String.valueOf(file.getFileName()).replaceAll("%20|\\D", "")))
                    .map(OfficialRules::load)
                    .orElse(NONE);
        } catch (IOException e) {
            throw fault(folder, "could not be listed (" + e.getMessage() + ")");
        }
    }

    private static BadInputException fault(Path file, String what) {
        return new BadInputException(new Problem(
                file.toString(),
                0,
                "",
                what + "; give the TXT edition of the Comprehensive Rules, from magic.wizards.com/rules"));
    }

    /** Editions have come in UTF-8 with and without a mark, in UTF-16 and in Windows-1252. */
    private static String decoded(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static OfficialRules parse(String text) {
        Map<String, String> texts = new LinkedHashMap<>();
        String current = null;
        for (String raw : (Iterable<String>) text.lines()::iterator) {
            String line = raw.replace('\u00a0', ' ').replace("\ufeff", "").strip();
            Matcher numbered = NUMBERED.matcher(line);
            if (line.equals("Glossary") && texts.keySet().stream().anyMatch(number -> number.contains("."))) {
                break;
            } else if (numbered.matches()) {
                current = numbered.group(1);
                // The table of contents has listed the sections already.
                texts.remove(current);
                texts.put(current, numbered.group(2));
            } else if (CHAPTER.matcher(line).matches()) {
                current = null;
            } else if (current != null && !line.isEmpty()) {
                texts.merge(current, line, (before, more) -> before + "\n" + more);
            }
        }
        Matcher effective = EFFECTIVE.matcher(text);
        return new OfficialRules(texts, effective.find() ? effective.group(1) : "");
    }

    public boolean isEmpty() {
        return texts.isEmpty();
    }

    /** Returns the date that the file gives for itself, or nothing. */
    public String effective() {
        return effective;
    }

    /** Returns a rule's text with its examples, a paragraph to a line. */
    public Optional<String> text(String number) {
        return Optional.ofNullable(texts.get(number));
    }

    /** Returns the numbers directly under a section or rule, in order. */
    public List<String> under(String number) {
        Pattern child = Pattern.compile(Pattern.quote(number) + (number.contains(".") ? "[a-z]+" : "\\.\\d+"));
        boolean subrule = !number.isEmpty() && Character.isLetter(number.charAt(number.length() - 1));
        return subrule
                ? List.of()
                : texts.keySet().stream()
                        .filter(each -> child.matcher(each).matches())
                        .toList();
    }

    /** Returns {@code {rule, title, text, subrules}}; the text is null without a rulebook, or if it has no such rule. */
    public Node.Mapping toJson(String number) {
        return entry(number).put("subrules", Node.list(under(number), this::entry));
    }

    private Node.Mapping entry(String number) {
        return Node.mapping()
                .put("rule", number)
                .put("title", RuleTitles.of(number))
                .put("text", texts.get(number));
    }
}
