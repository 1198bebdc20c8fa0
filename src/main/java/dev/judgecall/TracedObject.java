package dev.judgecall;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.explain.LayerAccount;
import dev.judgecall.magic.explain.Looks;
import dev.judgecall.magic.layers.Tracing;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.run.MagicGame;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

/** An object's way through the layers, as the API shows it. */
record TracedObject(
        String object,
        Zone zone,
        Values printed,
        List<Step> steps,
        Values result,
        List<String> activated,
        List<Verdict.Unread> unread,
        List<Verdict.Assumption> assumed)
        implements Derivation {
    private record Shown(
            String name,
            String controller,
            String type,
            List<Color> colors,
            OptionalLong power,
            OptionalLong toughness,
            List<String> abilities)
            implements Values {}

    private record Told(
            String layer, String rule, String source, String ability, boolean applies, String text, String why)
            implements Step {}

    static Derivation of(MagicGame game, String reference) {
        LayerAccount account = game.explain(reference);
        return new TracedObject(
                account.object().id(),
                Objects.requireNonNull(account.object().zone()),
                shown(account.printed()),
                account.lines().stream()
                        .<Step>map(line -> new Told(
                                line.layer(),
                                line.rule(),
                                line.source(),
                                line.ability(),
                                line.applies(),
                                line.text(),
                                line.why()))
                        .toList(),
                shown(account.result()),
                ActivatedList.of(account.object()).stream().map(Ability::text).toList(),
                SessionVerdict.shown(game.unread()),
                SessionVerdict.assumedBy(game));
    }

    private static Values shown(Tracing.Look look) {
        Characteristics values = look.values();
        boolean creature = values.is(CardType.CREATURE);
        return new Shown(
                values.face().name(),
                look.controller().id(),
                Looks.type(values),
                values.colors().stream().sorted().toList(),
                creature ? OptionalLong.of(values.power()) : OptionalLong.empty(),
                creature ? OptionalLong.of(values.toughness()) : OptionalLong.empty(),
                Looks.abilities(values));
    }
}
