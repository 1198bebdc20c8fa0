package dev.judgecall.magic.text.keyword;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_COST;
import static dev.judgecall.magic.text.phrase.Phrases.LANDWALK;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.QUALITY;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.SUPERTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.TYPECYCLING;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.unread.UnreadKind;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.Supertype;
import dev.judgecall.magic.type.TypeLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keyword abilities (702), from the table in {@code keywords.txt} and, where they take a noun, from forms of their own. */
public final class KeywordAbilities {
    private static final List<Entry> TABLE = load();

    private static final Pattern DEFINED_X = Pattern.compile(", where X is [^.\"]*");

    private record Entry(String name, String parameter, String meaning) {}

    private KeywordAbilities() {}

    private static List<Entry> load() {
        try (InputStream in = Objects.requireNonNull(KeywordAbilities.class.getResourceAsStream("keywords.txt"))) {
            List<Entry> entries = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] cells = line.split("\\|", 3);
                    entries.add(new Entry(cells[0].strip(), cells[1].strip(), cells[2].strip()));
                }
            }
            return List.copyOf(entries);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void name(Phrase.Forms<String> f) {
        TABLE.stream().map(Entry::name).distinct().forEach(name -> f.put(name.replace("!", ""), name));
        List.of("prowl", "emerge", "harmonize", "offering", "gift", "cipher", "epic")
                .forEach(name -> f.put(name, name));
        f.put("protection !from", "protection");
        f.put("[all] landwalk [abilities]", "landwalk");
    }

    public static void keyword(Phrase.Forms<List<Ability>> f) {
        for (Entry entry : TABLE) {
            String parameter = entry.parameter()
                    .replace("COST", "<keyword-cost>")
                    .replace("... N", "[_] N")
                    .replace("N", "(<number> | x)")
                    .replace("...", "<rest>");
            f.add(entry.name().replace("!", "") + " " + parameter, m -> expand(entry, m));
        }
        f.add("totem armor", m -> List.of(new Ability.Keyword("umbra armor", null, 0, m.text())));
        f.add("enchant <noun>", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(noun.located());
            return List.of(new Ability.Keyword("enchant", noun.subject(), 0, m.text()));
        });
        f.add(
                "(protection|hexproof) from <quality> [((, [and] | and) from <quality> | and <color>)* | (, <quality>)* , and <quality>]",
                KeywordAbilities::qualified);
        f.add("[non basic | <supertype> | artifact] <landwalk>", KeywordAbilities::landwalk);
        f.add("[basic | artifact] <typecycling> <keyword-cost>", m -> {
            String type = (m.says("basic", "artifact") ? m.key() + " " : "") + m.get(TYPECYCLING);
            String search =
                    "Search your library for a " + type + " card, reveal it, put it into your hand, then shuffle.";
            return expand(new Entry("cycling", "", "COST, Discard this card: " + search), m);
        });
        CastingKeywords.forms(f);
    }

    public static void cost(Phrase.Forms<String> f) {
        f.add("<mana> [or <mana>]", Match::text);
        f.add("— (!. _)*", m -> m.words().from(1).text());
    }

    public static void landwalkWord(Phrase.Forms<String> f) {
        f.word(word -> word.key().endsWith("walk") && !word.key().equals("walk"), m -> stem(m, "walk"));
    }

    public static void typecyclingWord(Phrase.Forms<String> f) {
        f.word(word -> word.key().endsWith("cycling") && !word.key().equals("cycling"), m -> stem(m, "cycling"));
    }

    private static String stem(Match m, String ending) {
        String stem = m.key().substring(0, m.key().length() - ending.length());
        String capitalised = Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
        NotUnderstood.require(stem.equals("land") || Subtypes.known(capitalised));
        return stem.equals("land") ? stem : capitalised;
    }

    private static List<Ability> landwalk(Match m) {
        String type = m.get(LANDWALK);
        List<Filter> lands = new ArrayList<>(List.of(new Filter.OfType(CardType.LAND)));
        if (!type.equals("land")) {
            lands.add(new Filter.OfSubtype(type));
        }
        if (m.says("non")) {
            lands.add(Build.not(new Filter.OfSupertype(Supertype.BASIC)));
        } else if (m.says("artifact")) {
            lands.add(new Filter.OfType(CardType.ARTIFACT));
        } else if (m.has(SUPERTYPE)) {
            lands.add(new Filter.OfSupertype(m.get(SUPERTYPE)));
        }
        return List.of(new Ability.Keyword("landwalk", Build.permanents(Build.all(lands)), 0, m.text()));
    }

    /** Each quality makes an ability of its own (702.16g). */
    private static List<Ability> qualified(Match m) {
        List<Ability> keywords = new ArrayList<>();
        for (int i = 0; i < m.count(QUALITY); i++) {
            keywords.add(new Ability.Keyword(
                    m.key(),
                    m.get(QUALITY, i),
                    0,
                    m.key() + " from " + m.words(QUALITY, i).text()));
        }
        for (Color color : m.all(COLOR)) {
            keywords.add(new Ability.Keyword(
                    m.key(),
                    new Subject.Each(null, new Filter.OfColor(color)),
                    0,
                    m.key() + " from " + Lexicon.word(color)));
        }
        return List.copyOf(keywords);
    }

    public static void quality(Phrase.Forms<Subject> f) {
        f.put("everything", Ref.ANY);
        f.put("all colors | each color", new Subject.Each(null, Build.not(Quality.COLORLESS)));
        f.put("the chosen color", new Subject.Each(null, Quality.CHOSEN_COLOR));
        f.put("the chosen [card] name", new Subject.Each(null, Quality.CHOSEN_NAME));
        f.put("the chosen player", new Subject.Each(null, new Filter.ControlledBy(Ref.CHOSEN_PLAYER)));
        f.put("[each of] your opponents", new Subject.Each(null, new Filter.ControlledBy(Ref.OPPONENTS)));
        f.add("<plain-adjective>", m -> new Subject.Each(null, m.get(PLAIN_ADJECTIVE)));
        f.add("<stat> <bound>", m -> new Subject.Each(null, m.get(BOUND).of(m.get(STAT))));
        f.add("<term> (<qualifier>)*", m -> {
            Noun noun = new Noun(List.of(m.get(TERM)), true);
            for (UnaryOperator<Noun> qualifier : m.all(QUALIFIER)) {
                noun = qualifier.apply(noun);
            }
            return new Subject.Each(null, noun.filter());
        });
        f.add(
                "(each | the | its | odd | even) (!(and | , | . | until | as long as | if) _)*",
                m -> new Subject.Each(null, Build.such(new Condition.Unread(m.text()))));
    }

    private static List<Ability> expand(Entry entry, Match m) {
        NotUnderstood.require(!m.says("x") || !entry.meaning().isEmpty());
        // A parameter is put into the meaning as text, or else is part of what the keyword is reported as.
        m.passOver(KEYWORD_COST, NOUN, REST);
        long number = m.or(NUMBER, 0L);
        List<Ability> parts = new ArrayList<>(List.of(new Ability.Keyword(entry.name(), null, number, m.text())));
        if (entry.meaning().isEmpty()) {
            return List.copyOf(parts);
        }
        Source inner = m.context().source.inner("", TypeLine.EMPTY);
        for (String meaning : entry.meaning().split("¶", -1)) {
            for (Ability part :
                    meaningOf(entry.name(), meaning.strip(), m, m.says("x") ? "X" : Long.toString(number), inner)) {
                parts.add(Abilities.ofKeyword(part, m.text()));
            }
        }
        return List.copyOf(parts);
    }

    private static List<Ability> meaningOf(String name, String meaning, Match m, String number, Source source) {
        if (meaning.startsWith("@")) {
            List<String> cells = List.of(meaning.substring(1).split(" ", -1));
            UnreadKind kind = UnreadKind.valueOf(cells.get(0));
            Set<Zone> zones = cells.stream().skip(1).map(Zone::valueOf).collect(Collectors.toUnmodifiableSet());
            return List.of(kind.ofKeyword(zones, source, m.text()));
        }
        String text = meaning.replace(" N,", " " + number + ",")
                .replace(" N.", " " + number + ".")
                .replace(" N ", " " + number + " ")
                .replace("+N", "+" + number);
        Matcher defined = DEFINED_X.matcher(m.words().line().substring(m.words().end()));
        if (m.says("x") && defined.lookingAt() && !text.contains("add X")) {
            text = text.replaceFirst(
                    "(X[^.]*)\\.",
                    "$1"
                            + Matcher.quoteReplacement(defined.group()
                                    .replaceAll("\\bits\\b", "~'s")
                                    .replaceAll("\\bit$", "~"))
                            + ".");
        }
        if (m.has(NOUN)) {
            String noun = m.words(NOUN).text();
            text = text.replace("NOUNS", noun)
                    .replace("NOUN", noun.contains("creature") || noun.contains(" or ") ? noun : noun + " creature");
        }
        text = text.replace("COST", m.has(KEYWORD_COST) ? m.get(KEYWORD_COST) : m.has(MANA) ? m.get(MANA) : "");
        text = m.has(REST) ? text.replace("NAME", m.words(REST).text()) : text;
        if (text.startsWith("$")) {
            return List.of(CastingKeywords.way(name, text, source, m.text()));
        }
        if (text.startsWith("SPELL: ")) {
            return source.inner("", new TypeLine(Set.of(), Set.of(CardType.SORCERY), List.of()))
                    .read(text.substring("SPELL: ".length()));
        }
        for (Zone zone : List.of(Zone.EXILE, Zone.GRAVEYARD)) {
            if (text.startsWith(zone.name() + ": ")) {
                return source.read(text.substring(zone.name().length() + 2)).stream()
                        .map(ability -> Abilities.in(Set.of(zone), ability))
                        .toList();
            }
        }
        return source.read(text);
    }

    /** A line of keywords. */
    public static void list(Phrase.Forms<List<Ability>> f) {
        f.add("<keyword> ((, [and] | ; | and) <keyword>)* [, where x is <rest>]", m -> {
            m.passOver(REST);
            return m.flat(KEYWORD);
        });
    }
}
