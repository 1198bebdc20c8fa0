package dev.judgecall;

/** The values of {@link Event#type} in Magic, for use in a {@code switch}. Later releases may add more. */
public final class EventTypes {
    /** A state-based action is performed (704). */
    public static final String STATE_BASED_ACTION = "state-based-action";

    /** A replacement or prevention effect applies. */
    public static final String REPLACEMENT = "replacement";

    /** Something can't happen. */
    public static final String PREVENTED = "prevented";

    /** An ability triggers. */
    public static final String TRIGGER = "trigger";

    /** A triggered ability goes on the stack. */
    public static final String STACK = "stack";

    /** A spell or ability is removed without resolving. */
    public static final String REMOVED = "removed";

    /** A spell is cast. */
    public static final String CAST = "cast";

    /** An ability is activated. */
    public static final String ACTIVATE = "activate";

    /** A cost is worked out. */
    public static final String COST = "cost";

    /** Mana is added, spent or lost. */
    public static final String MANA = "mana";

    /** A spell or ability is copied. */
    public static final String COPY = "copy";

    /** A spell or ability resolves. */
    public static final String RESOLVE = "resolve";

    /** A land is played. */
    public static final String LAND = "land";

    /** A permanent is turned face up as a special action. */
    public static final String TURN_FACE_UP = "turn-face-up";

    /** A player takes another special action (116.2). */
    public static final String SPECIAL = "special";

    /** A player passes. */
    public static final String PASS = "pass";

    /** A player gets priority where none usually would. */
    public static final String PRIORITY = "priority";

    /** A step begins or is skipped. */
    public static final String STEP = "step";

    /** Damage wears off in the cleanup step. */
    public static final String CLEANUP = "cleanup";

    /** Attackers are declared. */
    public static final String ATTACK = "attack";

    /** Blockers are declared. */
    public static final String BLOCK = "block";

    /** Something is removed from combat. */
    public static final String COMBAT = "combat";

    /** An object changes zones. */
    public static final String MOVE = "move";

    /** Tokens are created. */
    public static final String CREATE = "create";

    /** A permanent is destroyed. */
    public static final String DESTROY = "destroy";

    /** A card is drawn. */
    public static final String DRAW = "draw";

    /** Damage is dealt. */
    public static final String DAMAGE = "damage";

    /** Life is gained or lost. */
    public static final String LIFE = "life";

    /** Counters are put on or removed. */
    public static final String COUNTERS = "counters";

    /** A permanent becomes tapped. */
    public static final String TAP = "tap";

    /** A permanent untaps. */
    public static final String UNTAP = "untap";

    /** Something becomes attached. */
    public static final String ATTACH = "attach";

    /** Something becomes unattached. */
    public static final String UNATTACH = "unattach";

    /** Control of something changes. */
    public static final String CONTROL = "control";

    /** A lasting effect begins or ends. */
    public static final String EFFECT = "effect";

    /** Something else changes. */
    public static final String CHANGE = "change";

    /** Something is worth saying, though nothing changes. */
    public static final String NOTE = "note";

    /** A player looks at cards. */
    public static final String LOOK = "look";

    /** Cards are revealed. */
    public static final String REVEAL = "reveal";

    /** A player makes a choice. */
    public static final String CHOICE = "choice";

    /** A coin is flipped or a die is rolled. */
    public static final String CHANCE = "chance";

    /** An effect has a player win. */
    public static final String WIN = "win";

    /** A player loses other than by a state-based action. */
    public static final String LOSS = "loss";

    /** What a player owns leaves the game with them. */
    public static final String LEAVE = "leave";

    /** The game ends. */
    public static final String GAME_END = "game-end";

    private EventTypes() {}
}
