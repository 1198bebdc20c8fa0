package dev.judgecall.magic.layers.values;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.parser.Lexer;
import java.util.ArrayList;
import java.util.List;

/** Layer 6: the abilities that an object has because others have them. */
public final class Loans {
    private Loans() {}

    /** Returns the abilities of that kind of all the lenders. The borrower's own count if it is one of them. */
    public static List<Ability> of(Modification.Borrow borrow, Entity borrower, Scope scope) {
        List<Ability> abilities = new ArrayList<>();
        for (Entity lender : scope.list(borrow.from())) {
            if (lender != borrower && lender.characteristics().borrows()) {
                // Two that borrow from each other would keep what neither has any claim to.
                scope.unread("which abilities " + lender.label() + " passes on, of those that it has from others");
            } else if (lender instanceof GameObject object) {
                abilities.addAll(of(borrow, object, scope));
            }
        }
        return abilities;
    }

    /** Returns, for an effect that resolves, grants of what the lenders have now (611.2c). */
    public static List<Modification> granted(Modification.Borrow borrow, Scope scope) {
        List<Modification> grants = new ArrayList<>();
        for (GameObject lender : scope.live(borrow.from(), GameObject.class)) {
            Face face = lender.characteristics().copiable();
            for (Ability ability : of(borrow, lender, scope)) {
                // Where it names its old holder, it means the new (201.5b).
                String text = Rewriting.withoutName(Lexer.words(ability.text(), Lexer.names(face.name(), face.type())));
                grants.addAll(RulesText.predicate("has \"" + text.replace('"', '\'') + '"'));
            }
        }
        return grants;
    }

    private static List<Ability> of(Modification.Borrow borrow, GameObject lender, Scope scope) {
        if (lender.unknown()) {
            scope.unread("what the unknown cards in " + lender.owner().id() + "'s " + lender.zone() + " are");
            return List.of();
        }
        List<Ability> abilities = new ArrayList<>();
        for (Ability.Activated ability : ActivatedList.of(lender)) {
            boolean lent = switch (borrow.kind()) {
                case ACTIVATED, ACTIVATED_AND_TRIGGERED -> true;
                case LOYALTY -> ActivatedList.isOfKind(ability, "loyalty");
                case NOT_LOYALTY -> !ActivatedList.isOfKind(ability, "loyalty");
                case NOT_MANA -> !ability.mana();
                case KEYWORD -> false;
            };
            if (lent) {
                abilities.add(ability);
            }
        }
        for (HeldAbility held : lender.characteristics().abilities()) {
            Ability ability = held.ability();
            boolean triggered = ability instanceof Ability.Triggered
                    || (ability instanceof Ability.Unread unread
                            && unread.kind().equals("trigger"));
            if ((triggered && borrow.kind() == Modification.Borrowed.ACTIVATED_AND_TRIGGERED)
                    || (ability instanceof Ability.Keyword keyword
                            && keyword.name().equals(borrow.keyword()))) {
                abilities.add(ability);
            }
        }
        return abilities;
    }
}
