package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.parser.NotUnderstood;
import java.util.List;

/** Effects that give an object the abilities of others. */
final class LoanForms {
    private LoanForms() {}

    static void extend() {
        PREDICATE.extend(f -> f.add("""
                (has | have | gains?) (all | the) (activated [and triggered] | loyalty) abilities of <things>
                [except [for] (mana | loyalty) abilities]""", m -> {
            Modification.Borrowed kind = m.says("except")
                    ? (m.says("mana") ? Modification.Borrowed.NOT_MANA : Modification.Borrowed.NOT_LOYALTY)
                    : m.says("loyalty")
                            ? Modification.Borrowed.LOYALTY
                            : m.says("triggered")
                                    ? Modification.Borrowed.ACTIVATED_AND_TRIGGERED
                                    : Modification.Borrowed.ACTIVATED;
            // A further sentence could limit the abilities, and an ability's keyword is not stored with it.
            NotUnderstood.require(!m.words().line().contains("each of those abilities")
                    && !(m.says("triggered") && (m.says("except") || m.context().resolving())));
            Subject from = m.get(THINGS);
            NotUnderstood.require(from != Ref.IT && from != Ref.EACH);
            return List.of(new Modification.Borrow(from, kind, "", m.text()));
        }));
    }
}
