package dev.judgecall.magic.type;

/** The card types (205.2a), in the order in which type lines print them. */
public enum CardType {
    KINDRED,
    ENCHANTMENT,
    ARTIFACT,
    LAND,
    PLANESWALKER,
    CREATURE,
    BATTLE,
    INSTANT,
    SORCERY,
    CONSPIRACY,
    DUNGEON,
    PHENOMENON,
    PLANE,
    SCHEME,
    VANGUARD;

    public boolean permanent() {
        return switch (this) {
            case ENCHANTMENT, ARTIFACT, LAND, PLANESWALKER, CREATURE, BATTLE -> true;
            default -> false;
        };
    }
}
