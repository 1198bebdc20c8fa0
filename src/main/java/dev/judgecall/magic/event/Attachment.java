package dev.judgecall.magic.event;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Qualities;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** A permanent that is attached to something, or would be. Rules say whether that is legal. */
@ClassReactive
public final class Attachment extends Fact {
    private final Board board;
    private final Permanent permanent;
    private final Entity host;
    private final boolean proposed;
    private @Nullable String misfit;

    public Attachment(Board board, Permanent permanent, Entity host, boolean proposed) {
        this.board = board;
        this.permanent = permanent;
        this.host = host;
        this.proposed = proposed;
    }

    public Permanent permanent() {
        return permanent;
    }

    public Entity host() {
        return host;
    }

    public boolean proposed() {
        return proposed;
    }

    public boolean legal() {
        return misfit == null;
    }

    /** Returns why it is illegal, as words that follow "which". */
    public @Nullable String misfit() {
        return misfit;
    }

    public void forbid(String reason) {
        misfit = reason;
    }

    public boolean hostIs(CardType type) {
        return host instanceof Permanent object && object.is(type);
    }

    public boolean onItself() {
        return host == permanent;
    }

    /** Returns whether the host is a card in some other zone, which only an enchant ability can allow. */
    public boolean hostElsewhere() {
        return host instanceof GameObject && !(host instanceof Permanent) && !permanent.has("enchant");
    }

    public @Nullable String unmetEnchant() {
        return Qualities.unmetEnchant(board, permanent, host);
    }

    /** Returns the host's protection that keeps it off, or null. An Aura can say that what it grants spares it. */
    public @Nullable String protection() {
        boolean spared = permanent.under(RuleChange.STAYS_DESPITE_PROTECTION);
        List<HeldAbility> protections = Qualities.matching(board, host, "protection", permanent);
        return protections.isEmpty()
                ? null
                : protections.stream()
                        .filter(held -> !spared || held.grantor() != permanent)
                        .filter(held -> proposed
                                || held.grantor() == null
                                || !Qualities.ruled(board, held.grantor(), RuleChange.SPARES_ATTACHMENTS, permanent))
                        .map(held -> held.ability().text().toLowerCase(Locale.ROOT))
                        .findFirst()
                        .orElse(null);
    }

    public boolean barred() {
        return Qualities.ruled(board, host, RuleChange.CANT_BE_ATTACHED, permanent)
                || (permanent.under(RuleChange.ATTACHES_ONLY_TO)
                        && !(host instanceof GameObject object
                                && Qualities.ruled(board, permanent, RuleChange.ATTACHES_ONLY_TO, object)));
    }
}
