package dev.judgecall;

/** The values of {@link Question#ask}, for use in a {@code switch}. Later releases may add more. */
public final class QuestionKinds {
    /** Which legendary permanent stays (704.5j). */
    public static final String LEGEND = "legend";

    /** Whether a commander goes to the command zone. */
    public static final String COMMANDER = "commander";

    /** Which replacement effect comes first. */
    public static final String REPLACEMENT = "replacement";

    /** The order in which triggers go on the stack. */
    public static final String ORDER = "order";

    /** What a spell or ability targets. */
    public static final String TARGETS = "targets";

    /** Whether to do something optional. */
    public static final String MAY = "may";

    /** Who protects a battle. */
    public static final String PROTECTOR = "protector";

    /** Which sector a creature is in. */
    public static final String SECTOR = "sector";

    /** What a creature that enters attacking attacks. */
    public static final String DEFENDER = "defender";

    /** What to discard. */
    public static final String DISCARD = "discard";

    /** What to sacrifice. */
    public static final String SACRIFICE = "sacrifice";

    /** How combat damage is assigned. */
    public static final String ASSIGN = "assign";

    /** Which objects are chosen, without targeting. */
    public static final String CHOOSE = "choose";

    /** The order of what enters together (613.7m). */
    public static final String TIMESTAMPS = "timestamps";

    /** Which damage is prevented. */
    public static final String PREVENT = "prevent";

    /** Which player is chosen. */
    public static final String PLAYER = "player";

    /** Which number is chosen. */
    public static final String NUMBER = "number";

    /** Which modes are chosen. */
    public static final String MODES = "modes";

    /** How an amount is divided. */
    public static final String DIVIDE = "divide";

    /** Which face is played. */
    public static final String FACE = "face";

    /** Which alternative and additional costs are used. */
    public static final String WITH = "with";

    /** Which of several costs is paid. */
    public static final String COST = "cost";

    /** Which color is chosen. */
    public static final String COLOR = "color";

    /** How mana is paid. */
    public static final String PAY = "pay";

    /** Which type is chosen. */
    public static final String TYPE = "type";

    /** Which card name is chosen. */
    public static final String NAME = "name";

    /** Which of the words that a permanent offers is chosen. */
    public static final String MODE = "mode";

    /** The order of cards in a library. */
    public static final String ARRANGE = "arrange";

    /** Which pile is chosen. */
    public static final String PILE = "pile";

    /** How a coin falls. */
    public static final String COIN = "coin";

    /** What a die shows. */
    public static final String DIE = "die";

    /** How a player votes. */
    public static final String VOTE = "vote";

    /** What something enters as, or becomes, a copy of. */
    public static final String COPY = "copy";

    /** Whether a mutating spell goes over or under. */
    public static final String MUTATE = "mutate";

    /** Which room of a dungeon comes next. */
    public static final String ROOM = "room";

    private QuestionKinds() {}
}
