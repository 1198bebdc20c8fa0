package dev.judgecall.magic.board;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.position.Options;
import dev.judgecall.magic.position.Variant;
import java.util.Set;

/** The variants and options of a game. */
public final class Settings extends Fact {
    private final Set<Variant> variants;
    private final Options options;

    public Settings(Set<Variant> variants, Options options) {
        this.variants = variants;
        this.options = options;
    }

    public Set<Variant> variants() {
        return variants;
    }

    public Options options() {
        return options;
    }

    /** Returns whether there are commanders, as there are in Brawl too (903.12a). */
    public boolean commanderGame() {
        return variants.contains(Variant.COMMANDER) || brawl();
    }

    public boolean brawl() {
        return variants.contains(Variant.BRAWL);
    }

    public boolean archenemy() {
        return variants.contains(Variant.ARCHENEMY);
    }

    public boolean planechase() {
        return variants.contains(Variant.PLANECHASE);
    }

    public long commanderDamage() {
        return options.commanderDamage();
    }

    public boolean olderCommanderRule() {
        return options.commanderRule() == Options.CommanderRule.REPLACEMENT;
    }

    public boolean tracksMana() {
        return options.mana() == Options.ManaMode.TRACKED;
    }

    public boolean autoPass() {
        return options.autoPass();
    }
}
