package dev.judgecall.magic.text.unread;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.AbilityZones;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of static text that can be told without being understood. Each can matter only when its own topics arise, for the
 * reason given. The first kind whose template fits a sentence is its kind; with none, it could always matter.
 */
public enum UnreadKind {
    /** Deck construction, drafting, ante and opening hands are over before any position (113.6n, 103). */
    BEFORE_THE_GAME("""
            <self> can be your commander | a deck can have | draft <self> | ... (as you draft | you drafted | the draft | draft round | for ante)
            | ... (opening hand | mulligan | starting deck | before the game | before you shuffle your deck) | spell commander | ... (booster pack | deck size | create your deck | starting player | mulligans | the game begins | color identity $)"""),
    /** It changes only what is paid in mana, or what mana is made. */
    MANA("""
            !(... (may (cast|play) | can't (cast|play|attack|block|be) | that much life))
            (... (costs? | cost you) (<mana> | up to <mana> | an additional <mana>) [less|more] !or | (this|that) effect (can't reduce | reduces only)
            | ... (spend | spent) ... mana | ... mana ... (spend | spent) !to cast it | ... unspent | if ... (tap | tapped) ... for mana | ... would cost less | this cost is reduced | if a land is tapped for ... mana | ... pay <mana> rather than pay)""", UnreadTopic.MANA),
    /** An "as … enters" or "enters with" effect has done its work once the permanent is there (614.1c). */
    ENTERING("""
            as <self> enters !or | [if ... ,] [you may have] (<self> | it) (enters? | escapes with)
            | if <self> would enter""", UnreadTopic.ENTERING),
    /** Its work is done as the permanent turns over or is attached. */
    TURNING(
            "as <self> [enters or] (is turned face up | becomes attached | transforms)",
            UnreadTopic.ENTERING,
            UnreadTopic.TURNING,
            UnreadTopic.ATTACHING),
    /** It changes only how other objects enter (614.1d). */
    ANY_ENTERING(
            "as ... enters | ... (enters? [the battlefield] (tapped | untapped | with | as) | can't enter | would enter | would put ... onto the battlefield)",
            UnreadTopic.ENTERING),
    /** It says when, how or from where its own card can be cast (113.6d, 113.6e). */
    CASTING("""
            ... (cast <self> | <self> 's mana cost | <self> (has flash | can't be cast | costs | can't be copied) | play <self> | cast this)
            | x can't be | if <self> was cast | the _ cost is equal to | _ costs you pay""", UnreadTopic.CASTING, UnreadTopic.LAND_PLAY),
    /** It gives cards a way to be cast or used from a hand or graveyard, which some action has to take up. */
    CARDS_ELSEWHERE("""
            ... cards? ... (in your (graveyard|hand) | (isn't|aren't) on the battlefield) ... (has|have)
            (flashback | escape | retrace | miracle | foretell | jump-start | mayhem | warp | madness | scavenge | encore | unearth | embalm)""", UnreadTopic.CASTING, UnreadTopic.ACTIVATING, UnreadTopic.DISCARD, UnreadTopic.DRAW),
    /** It allows, forbids or adds to the casting of spells and the playing of lands, which no state check does. */
    ANY_CASTING("""
            ... ((may | can't | can) (cast | play) | can't be (cast|played) | as an additional cost | rather than pay | spells? (you|they) casts? ... (has|have) | you cast each turn (has|have)
            | spells ... cost | may be cast | as you cast (it|them) | may plot | has plot $)""", UnreadTopic.CASTING, UnreadTopic.LAND_PLAY),
    /** Nobody activates an ability in a state check. */
    ACTIVATING(
            "activate only | ... (can be activated | can't be activated | (may | can't) activate | may be activated | to activate | can boast | can't cycle | activated abilities ... cost | (crews | saddles | stations) | (has|have) all activated abilities | equip (abilities|costs) | rather than pay ... (crew|saddle|equip|cycling) cost)",
            UnreadTopic.ACTIVATING),
    /** Seeing cards changes nothing that a verdict states. */
    INFORMATION(
            "(you may look at ... (any time | exiled with <self>) | [players | your opponents] play with ... revealed) $"),
    /** It replaces or prevents only damage. Damage already marked is past that. */
    DAMAGE(
            "... (would deal | would be dealt | prevent all | can't be prevented | prevented this way | damage ... causes | damage doesn't cause | sources of damage $ | if damage dealt ... would)",
            UnreadTopic.DAMAGE),
    /** It replaces or forbids only draws. A failed draw that the position states is past that. */
    DRAWING_INSTEAD(
            "... (would draw | can't draw | first card you draw | would cause you to draw | each card (you|they) draw $ | draws? cards from the bottom of (your|their) library)",
            UnreadTopic.DRAW),
    /** It replaces only the discarding of a card. */
    DISCARDING("if ... causes you to discard", UnreadTopic.DISCARD),
    /** It replaces only a gain or loss of life. */
    LIFE(
            "... (would [cause ... to] (gain|lose|pay) life | can't (gain|lose|pay) life | life total would be reduced | gain life rather than lose)",
            UnreadTopic.LIFE_CHANGE),
    /** It replaces only the putting of counters; a state check only takes them away. */
    COUNTERS(
            "if ... (would (put | get) ... counters? | counters would be put | would get ... {e})",
            UnreadTopic.COUNTERS_ADDED),
    /** It replaces only the creation of tokens. */
    TOKENS("[as long as ... ,] (if | the first time) ... would (create | be created)", UnreadTopic.TOKEN_CREATION),
    /** It changes something that only a resolving spell or ability makes a player do. */
    RESOLVING("""
            ... (would (roll | flip | scry | surveil | mill | search | explore | connive | proliferate | learn | copy | planeswalk | assemble | face)
            | can't (search | be countered | cause) | (you | after you) (roll|flip) | reroll | you surveil | you cascade | venture | while (voting | you're searching | an opponent is searching) | you control your opponents while | effects from spells named)""", UnreadTopic.RESOLVING),
    /** It bears only on declaring attackers and blockers, and on assigning their damage. */
    COMBAT("""
            ... ((can't | can | must | may) [only] (attack | block | be blocked | be attacked) | able to block | (attacks?|blocks?) ... if able | combat damage | may exert | as it attacks | can be blocked | (is|are) goaded | chooses? how ... blocks?)""", UnreadTopic.COMBAT),
    /** It changes only a step or its turn-based actions. */
    STEPS(
            "... (untap steps? | skips? | maximum hand size | would begin an extra turn | cleanup steps?)",
            UnreadTopic.STEP),
    /** It replaces only what happens to a permanent as it leaves. */
    LEAVING(
            "if ... would (die | be destroyed | leave the battlefield | be put into ... from the battlefield)"
                    + " | <self> can't be destroyed | if <self> leaves the battlefield , this effect continues",
            UnreadTopic.LEAVING),
    /** It replaces only a move between zones. */
    MOVING("if ... would be put into", UnreadTopic.ZONE_CHANGE),
    /** It replaces or forbids only the end of a player's game. */
    WINNING_AND_LOSING("... (would | can't | don't) (lose|win) the game", UnreadTopic.GAME_END),
    /** It changes only whether abilities trigger. */
    TRIGGERS("... (triggers? an additional time | to trigger | don't trigger)", UnreadTopic.TRIGGERING),
    /** It binds only the targets of a spell that is cast or an ability that is activated, and not those of a trigger. */
    AIMING("while ... choosing targets as part of casting", UnreadTopic.CASTING, UnreadTopic.ACTIVATING),
    /** It bears only on what can be targeted. */
    TARGETS("... (can't be the targets? | can be the targets? | while ... choosing targets)", UnreadTopic.TARGETING),
    /** Day and night change only as a turn begins, and matter as a permanent enters (731.2, 702.145). */
    DAY_AND_NIGHT("if it's neither day nor night", UnreadTopic.STEP, UnreadTopic.ENTERING),

    /** An Attraction is visited in its controller's main phase, or by an effect (717.4). */
    ATTRACTION("", UnreadTopic.STEP, UnreadTopic.RESOLVING),

    /** A position may not say what a permanent has exiled. That matters as it leaves, if some exiled card is unaccounted for (610.3). */
    EXILING_UNTIL("", UnreadTopic.LEAVING),
    /** Anything else. */
    UNKNOWN("", UnreadTopic.ALWAYS);

    /** Words that change characteristics or control, which every verdict shows. */
    private static final String CHANGES_STATE = """
            gets? [an additional] <boost> | loses? all | in addition to (its|their) other !costs | power and toughness | becomes your choice | (power|toughness) becomes
            | (is|are|becomes?|as) an? <size> | you control enchanted | (is|are) <colors> and <verb> | (, | and) (is|are) (<colors> | an? <type-words>)""";

    /** Words that give abilities. To spells and to cards elsewhere they give only ways to cast. */
    private static final String GRANTS = "!(didn't | don't | doesn't) _ (has|have) (<keyword> | <quoted> | base)";

    private final String template;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<UnreadTopic> topics;

    UnreadKind(String template, UnreadTopic... topics) {
        this.template = template;
        this.topics = Set.of(topics);
    }

    /** Returns the name that {@link Ability.Unread#kind} has for this kind. */
    public String label() {
        return Lexicon.lower(this).replace('_', ' ');
    }

    /** Returns the kind of a sentence. One that goes on from an unread sentence about an event shares its kind. */
    public static UnreadKind of(Words sentence, @Nullable UnreadKind before) {
        if (before != null && before != UNKNOWN && before.governs(sentence)) {
            return before;
        }
        for (UnreadKind kind : values()) {
            if (!kind.template.isEmpty() && sentence.begin(kind.template)) {
                boolean hedged = sentence.begin("if ... would")
                        || (kind == ENTERING && sentence.contain("as a copy | a copy ... until end of turn"));
                boolean grants = sentence.contain(GRANTS) && !sentence.contain("(spells? | cards?) ... (has|have)");
                return !hedged && (grants || sentence.contain(CHANGES_STATE)) ? UNKNOWN : kind;
            }
        }
        return UNKNOWN;
    }

    /**
     * Returns the kind of a sentence that goes on from an ability that was read, or else {@code otherwise}. What follows a
     * replaced event, or a cast that a permission allows, can matter only when that happens.
     */
    public static @Nullable UnreadKind goingOn(Ability read, Words sentence, @Nullable UnreadKind otherwise) {
        if (read instanceof Ability.Permission && sentence.begin("(if|when) you (do , | cast ... this way ,)")) {
            return sentence.contain("would be put") ? otherwise : ANY_CASTING;
        }
        if (!(read instanceof Ability.Replacement replacement) || !sentence.begin("if | when | then | otherwise")) {
            return otherwise;
        }
        return switch (replacement.event().kind()) {
            case DRAW -> DRAWING_INSTEAD;
            case DAMAGE -> DAMAGE;
            case GAIN_LIFE, LOSE_LIFE -> LIFE;
            case CREATE_TOKENS -> TOKENS;
            case ZONE_CHANGE ->
                replacement.event().to().equals(Build.IN_PLAY)
                                && replacement.event().subject() == Ref.SELF
                        ? ENTERING
                        : otherwise;
            default -> otherwise;
        };
    }

    private boolean governs(Words sentence) {
        boolean goesOn = sentence.begin(
                        "if | when | otherwise | then | it | its | they | that | those | the copy | this (effect | cost | mana | ability)")
                || sentence.contain("this way");
        // What a permanent became as it entered, it still is.
        boolean lasts = (this == ENTERING || this == TURNING)
                && sentence.contain(CHANGES_STATE)
                && !sentence.contain("copy | until end of turn");
        boolean ownEffect =
                sentence.begin("otherwise") && (sentence.contain(GRANTS) || sentence.contain(CHANGES_STATE));
        return !lasts
                && !(ownEffect && this != ENTERING)
                && (goesOn || !sentence.contain("gets? | has | have | is | are | can't | don't | doesn't | loses?"));
    }

    /** Returns whether a line of an instant or sorcery is about the card or spell itself, and not part of its effect. */
    public static boolean staticOnSpell(Words line) {
        Words first = line.sentences().isEmpty() ? line : line.sentences().get(0);
        return first.contain(
                        "<self> (costs | can't be (countered|copied|cast) | has flash | is (colorless | all colors | <color>) | would be put) | <self> 's mana cost")
                || first.begin(
                        "[if ... , | as long as ... ,] (cast | you (may|can't) cast) <self> | if <self> is in | spend only | x can't be | a deck can | remove <self> from your deck | draft <self> | reveal <self> as you draft");
    }

    /** Returns the sentence as unread text of this kind, and of each other kind that a further clause or reading of it has. */
    public List<Ability> withFurtherKinds(Words sentence, String text, Source source) {
        Set<UnreadKind> kinds = new LinkedHashSet<>(List.of(this));
        if (!topics.isEmpty() && this != UNKNOWN && this != MANA) {
            Stream.of(values())
                    .filter(kind -> !kind.topics.isEmpty()
                            && !kind.template.isEmpty()
                            && kind.compareTo(CASTING) > 0
                            && !(this == CASTING && kind == ANY_CASTING)
                            && !(this == AIMING && kind == TARGETS)
                            && sentence.begin(kind.template))
                    .forEach(kinds::add);
        }
        return kinds.stream().map(kind -> kind.of(sentence, text, source)).toList();
    }

    public Ability of(Words sentence, String text, Source source) {
        Set<Zone> stated = AbilityZones.stated(sentence);
        boolean own = sentence.begin("if <self> would (be put | die | leave)")
                || this == ENTERING
                || this == CASTING
                || (this == MANA && sentence.contain("<self> costs | cast <self>"));
        boolean anywhere = this == ENTERING
                || this == CASTING
                || (own && this == MOVING)
                || sentence.contain("this (card|spell) | <self> from your graveyard")
                // It may define a characteristic, which it does in every zone (604.3).
                || (this == UNKNOWN && sentence.begin("<self> is (every | all | also | <colors>)"));
        Set<Zone> zones = anywhere ? Build.EVERYWHERE : source.home();
        return new Ability.Unread(topics, own ? Ref.SELF : Ref.ANY, stated.isEmpty() ? zones : stated, label(), text);
    }

    public Ability ofKeyword(Set<Zone> stated, Source source, String text) {
        Set<Zone> zones = this == ENTERING || this == CASTING ? Build.EVERYWHERE : source.home();
        Subject about = this == ENTERING
                        || this == CASTING
                        || this == COMBAT
                        || this == DISCARDING
                        || this == RESOLVING
                        || this == MANA
                ? Ref.SELF
                : Ref.ANY;
        if (this == CASTING && !stated.isEmpty()) {
            // A way to cast it from one zone has no bearing on casting it from another.
            about = new Subject.Where(Ref.SELF, Condition.Fact.ALWAYS);
        }
        if (this == EXILING_UNTIL) {
            about = new Subject.Where(
                    Ref.SELF,
                    Build.exists(new Subject.Each(Zone.EXILE, Build.all(Quality.CARD, Build.not(Quality.RETURNING)))));
        }

        return new Ability.Unread(topics, about, stated.isEmpty() ? zones : stated, label(), text);
    }
}
