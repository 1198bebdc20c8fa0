package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.List;

/** The keyword actions (701) that need nothing but the objects that they act on: destroy, tap, counter, fight. */
final class KeywordActionForms {
    private KeywordActionForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        verb(f, "destroy <things>", PlainKind.DESTROY);
        verb(
                f,
                "destroy <things> . (it | they | (that|the) (creature|permanent|artifact|land) | those creatures | (a creature | creatures) destroyed this way) can't be regenerated",
                PlainKind.DESTROY_WITHOUT_REGENERATION);
        verb(f, "regenerate <things>", PlainKind.REGENERATE);
        verb(f, "tap <things>", PlainKind.TAP);
        verb(f, "untap <things>", PlainKind.UNTAP);
        verb(f, "<things> phases? out", PlainKind.PHASE_OUT);
        verb(f, "(transform|convert) <things>", PlainKind.TRANSFORM);
        verb(f, "flip <things>", PlainKind.FLIP);
        verb(f, "unattach <things>", PlainKind.UNATTACH);
        verb(f, "remove <things> from combat", PlainKind.REMOVE_FROM_COMBAT);
        verb(f, "remove all damage from <things>", PlainKind.REMOVE_DAMAGE);
        verb(f, "remove all counters from <things>", PlainKind.REMOVE_ALL_COUNTERS);
        verb(f, "counter <things>", PlainKind.COUNTER);
        verb(f, "abandon <things>", PlainKind.ABANDON);

        f.add("attach <thing> to <thing>", m -> {
            Subject attachment = m.get(THING, 0);
            return List.of(new Instruction.Attach(attachment, m.context().objectOf(attachment, () -> m.get(THING, 1))));
        });
        f.add("<thing> fights? <thing>", m -> {
            Subject first = m.get(THING, 0);
            return List.of(new Instruction.Fight(first, m.context().objectOf(first, () -> m.get(THING, 1))));
        });
        f.add("choose <target>", m -> {
            m.get(TARGET);
            return List.of();
        });
        f.add("look at <whose> hand", m -> {
            m.get(WHOSE);
            return List.of();
        });
    }

    private static void verb(Phrase.Forms<List<Instruction>> f, String template, PlainKind verb) {
        f.add(template, m -> {
            Subject subject = m.get(THINGS);
            if (verb == PlainKind.DESTROY
                    || verb == PlainKind.DESTROY_WITHOUT_REGENERATION
                    || verb == PlainKind.COUNTER) {
                m.context().moved(subject, Zone.GRAVEYARD);
            }
            return List.of(new Instruction.Plain(verb, subject));
        });
    }
}
