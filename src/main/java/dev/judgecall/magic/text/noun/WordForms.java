package dev.judgecall.magic.text.noun;

import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.Supertype;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;

/** The phrases of one word or little more. */
public final class WordForms {
    private WordForms() {}

    public static void number(Phrase.Forms<Long> f) {
        f.word(word -> Lexicon.number(word.key()) != null, m -> NotUnderstood.known(Lexicon.number(m.key())));
    }

    public static void color(Phrase.Forms<Color> f) {
        f.word(word -> Lexicon.color(word.key()) != null, m -> NotUnderstood.known(Lexicon.color(m.key())));
    }

    public static void colors(Phrase.Forms<Set<Color>> f) {
        f.add("<color> [(, <color>)* [,] and <color>]", m -> Set.copyOf(m.all(COLOR)));
        f.put("colorless", Set.of());
        f.put("all colors", Set.of(Color.values()));
    }

    public static void cardType(Phrase.Forms<CardType> f) {
        f.word(word -> Lexicon.cardType(word.key()) != null, m -> NotUnderstood.known(Lexicon.cardType(m.key())));
    }

    public static void supertype(Phrase.Forms<Supertype> f) {
        for (Supertype supertype : Supertype.values()) {
            f.put(Lexicon.lower(supertype), supertype);
        }
    }

    public static void subtype(Phrase.Forms<String> f) {
        f.put("time lords?", Subtypes.TIME_LORD);
        f.put("urza's", "Urza's");
        f.word(
                word -> !word.key().equals(Words.NAME) && Lexicon.listedSubtype(word.printed()) != null,
                m -> NotUnderstood.known(Lexicon.listedSubtype(m.text())));
        f.word(
                word -> Lexicon.couldBeSubtype(word)
                        && (!word.opening() || word.key().endsWith("s")),
                WordForms::newSubtype);
        f.add("!<noun-start> <capital> &(creatures | cards | spells)", WordForms::newSubtype);
    }

    /** A creature type that the lists lack. At the start of a sentence, only the object's own type line vouches for it. */
    private static String newSubtype(Match m) {
        String printed = m.text();
        String singular = printed.endsWith("s") ? printed.substring(0, printed.length() - 1) : printed;
        List<String> own = m.context().source.type().subtypes();
        if (own.contains(printed)) {
            return printed;
        }
        boolean vouchedFor = own.contains(singular);
        NotUnderstood.require(vouchedFor || !m.words().list().get(0).opening());
        NotUnderstood.require(vouchedFor || !m.context().source.title().contains(printed));
        return singular;
    }

    public static void capital(Phrase.Forms<String> f) {
        f.word(
                word -> !word.printed().isEmpty()
                        && Character.isUpperCase(word.printed().charAt(0)),
                Match::text);
    }

    public static void name(Phrase.Forms<String> f) {
        f.add("<capital> ([, | of the | of | the | to the | in the | 's] <capital>)*", Match::text);
    }

    public static void mana(Phrase.Forms<String> f) {
        f.word(word -> Lexicon.mana(word.key()), Match::key);
    }

    public static void energy(Phrase.Forms<Amount> f) {
        f.word(
                word -> word.key().startsWith("{e}")
                        && word.key().replace("{e}", "").isEmpty(),
                m -> new Amount.Fixed(m.key().length() / 3));
        f.add("<quantity> {e}", m -> m.get(QUANTITY));
    }

    public static void boost(Phrase.Forms<Modification.Boost> f) {
        f.word(word -> Lexicon.pair(word.key(), true), m -> new Modification.Boost(side(m, 0), side(m, 1)));
    }

    public static void size(Phrase.Forms<Modification.SetBase> f) {
        f.word(word -> Lexicon.pair(word.key(), false), m -> new Modification.SetBase(side(m, 0), side(m, 1)));
    }

    private static Amount side(Match m, int index) {
        return signed(m.key().split("/", -1)[index], m.context());
    }

    public static Amount signed(String key, TextContext context) {
        String size = key.startsWith("+") || key.startsWith("-") ? key.substring(1) : key;
        Amount amount =
                size.equals("x") ? context.readX() : new Amount.Fixed(NotUnderstood.known(Lexicon.number(size)));
        if (!size.equals(key) && mayBeNegative(amount)) {
            amount = new Amount.NotNegative(amount);
        }
        return key.startsWith("-") ? Build.times(-1, amount) : amount;
    }

    private static boolean mayBeNegative(Amount amount) {
        return !(amount instanceof Amount.Fixed
                || amount instanceof Amount.Variable
                || amount instanceof Amount.Count
                || amount instanceof Amount.Counters);
    }

    public static void counterKind(Phrase.Forms<String> f) {
        f.word(word -> Lexicon.pair(word.key(), true), Match::key);
        f.add("(first|double) strike &counters?", m -> m.key() + " strike");
        f.add(
                "!(<number> | an? | x | the | of | more | no | all | those | that | each | any | additional | many | may | or | and | , | fewer | its | with | these | another | same) _ &counters?",
                Match::key);
    }

    public static void self(Phrase.Forms<Subject> f) {
        f.add("~ | this (<card-type> | permanent | card | spell | token | emblem | <subtype>)", m -> {
            TextContext context = m.context();
            m.passOver(SUBTYPE, CARD_TYPE);
            context.depend(Ref.SELF, m.words());
            // Nobody says "it" of an instant or sorcery that is resolving.
            // Nor does the stored sentence of a lasting effect, of anything but what it is about.
            if ((context.source.spell() && context.resolving())
                    || !context.mentions()
                            .inView(mention -> mention.subject() == Ref.BOUND)
                            .isEmpty()) {
                return Ref.SELF;
            }
            Sort known = context.sortOf(Ref.SELF).with(new TypeLine(Set.of(), Set.copyOf(m.all(CARD_TYPE)), List.of()));
            return context.mention(Ref.SELF, m.says("spell") ? known.or(Sort.of(Sort.Kind.SPELL)) : known);
        });
    }

    public static void quoted(Phrase.Forms<String> f) {
        f.word(word -> word.key().equals(Words.QUOTE), m -> Lexer.unquote(m.text()));
    }

    public static void rest(Phrase.Forms<Words> f) {
        f.add("(_)*", Match::words);
    }

    /** The verbs that show a noun to be the subject of a new clause. */
    public static void verb(Phrase.Forms<String> f) {
        f.add("""
                gets? | gains? | has | have | loses? | is | are | isn't | aren't | becomes? | can't | can | doesn't | don't
                | deals? | draws? | discards? | mills? | sacrifices? | creates? | may | puts? | returns? | attacks? | blocks?
                | must | assigns? | exiles? | fights? | reveals? | scry | untaps? | shuffles? | wins? | enters?""", Match::key);
    }

    /** Words that begin a noun phrase without being a creature type. */
    public static void nounStart(Phrase.Forms<String> f) {
        f.add(
                "<plain-adjective> | <verb> | destroy | tap | counter | those | enchanted | equipped | commander | token | permanent | only | then",
                Match::key);
    }
}
