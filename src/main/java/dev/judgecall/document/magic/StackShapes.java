package dev.judgecall.document.magic;

import static dev.judgecall.document.shape.Groups.ONE_OR_MORE;
import static dev.judgecall.document.shape.Groups.TEXTS;
import static dev.judgecall.document.shape.Scalars.AMOUNT;
import static dev.judgecall.document.shape.Scalars.COUNT;
import static dev.judgecall.document.shape.Scalars.LINES;
import static dev.judgecall.document.shape.Scalars.NUMBER;
import static dev.judgecall.document.shape.Scalars.ORDINAL;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Field;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.DelayedTrigger;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells and abilities on the stack, and what they leave behind: effects and delayed triggers. */
final class StackShapes {
    static final Codec<Step> STEP = Scalars.word(
            List.of(Step.values()),
            Map.of(
                    "precombat main", Step.MAIN1,
                    "first main", Step.MAIN1,
                    "beginning of combat", Step.BEGIN_COMBAT,
                    "end combat", Step.END_OF_COMBAT,
                    "postcombat main", Step.MAIN2,
                    "second main", Step.MAIN2,
                    "end step", Step.END));

    static final Codec<Zone> ZONE = ObjectShapes.ZONE_NAME;

    private static final Shape<LastKnown, LastKnown.Builder> LAST_KNOWN = new Shape<>(
                    "last known object", LastKnown::builder, LastKnown.Builder::build)
            .required("object", ObjectShapes.OBJECT, LastKnown::object, LastKnown.Builder::object)
            .key("zone", ZONE, LastKnown::zone, LastKnown.Builder::zone, Zone.BATTLEFIELD)
            .required("controller", Scalars.TEXT, LastKnown::controller, LastKnown.Builder::controller)
            .flag("followed", LastKnown::followed, LastKnown.Builder::followed)
            .key("copiable", ObjectShapes.OBJECT, LastKnown::copiable, LastKnown.Builder::copiable)
            .key("attachments", TEXTS, LastKnown::attachments, LastKnown.Builder::attachments, List.of())
            .key("foes", TEXTS, LastKnown::foes, LastKnown.Builder::foes, List.of())
            .key("targets", Groups.list(TEXTS), LastKnown::targets, LastKnown.Builder::targets, List.of())
            .key("modes", Groups.list(Scalars.ORDINAL), LastKnown::modes, LastKnown.Builder::modes, List.of())
            .key("divide", Groups.list(AMOUNT), LastKnown::divide, LastKnown.Builder::divide, List.of())
            .key("x", AMOUNT, LastKnown::x, LastKnown.Builder::x, 0L);

    static final Shape<Effect, Effect.Builder> EFFECT = new Shape<>("effect", Effect::builder, Effect.Builder::build)
            .key("object", ONE_OR_MORE, Effect::objects, Effect.Builder::objects, List.of())
            .required("text", LINES, Effect::text, Effect.Builder::text)
            .text("controller", Effect::controller, Effect.Builder::controller)
            .text("source", Effect::source, Effect.Builder::source)
            .key("until", Scalars.word(Until.values()), Effect::until, Effect.Builder::until)
            .key("timestamp", NUMBER, Effect::timestamp, Effect.Builder::timestamp)
            .key("about", ONE_OR_MORE, Effect::about, Effect.Builder::about, List.of())
            .key("remaining", AMOUNT, Effect::remaining, Effect.Builder::remaining)
            .key("lastKnown", Groups.list(LAST_KNOWN), Effect::lastKnown, Effect.Builder::lastKnown, List.of());

    static final Shape<DelayedTrigger, DelayedTrigger.Builder> DELAYED = new Shape<>(
                    "delayed trigger", DelayedTrigger::builder, DelayedTrigger.Builder::build)
            .required("at", STEP, DelayedTrigger::at, DelayedTrigger.Builder::at)
            .text("controller", DelayedTrigger::controller, DelayedTrigger.Builder::controller)
            .text("source", DelayedTrigger::source, DelayedTrigger.Builder::source)
            .key("object", ONE_OR_MORE, DelayedTrigger::objects, DelayedTrigger.Builder::objects, List.of())
            .required("text", LINES, DelayedTrigger::text, DelayedTrigger.Builder::text)
            .text("turnOf", DelayedTrigger::turnOf, DelayedTrigger.Builder::turnOf)
            .key("firstTurn", AMOUNT, DelayedTrigger::firstTurn, DelayedTrigger.Builder::firstTurn)
            .key("lastTurn", AMOUNT, DelayedTrigger::lastTurn, DelayedTrigger.Builder::lastTurn)
            .key("ahead", AMOUNT, DelayedTrigger::ahead, DelayedTrigger.Builder::ahead)
            .flag("sourceTransformed", DelayedTrigger::sourceTransformed, DelayedTrigger.Builder::sourceTransformed)
            .key(
                    "lastKnown",
                    Groups.list(LAST_KNOWN),
                    DelayedTrigger::lastKnown,
                    DelayedTrigger.Builder::lastKnown,
                    List.of());

    private static final Shape<StackEntry, StackEntry.Builder> SPELL =
            withSharedKeys(new Shape<>("spell", StackEntry::builder, StackEntry.Builder::build)
                    .referable()
                    .embed(ObjectShapes.OBJECT, StackEntry::spell, StackEntry.Builder::spell));

    private static final Shape<StackEntry, StackEntry.Builder> ABILITY =
            withSharedKeys(new Shape<>("ability", StackEntry::builder, StackEntry.Builder::build)
                    .text("source", StackEntry::source, StackEntry.Builder::source)
                    .key("kind", Scalars.word(StackEntry.Kind.values()), StackEntry::kind, StackEntry.Builder::kind)
                    .key("text", LINES, StackEntry::text, StackEntry.Builder::text)
                    .key("ability", ORDINAL, StackEntry::ability, StackEntry.Builder::ability)
                    .key("part", ORDINAL, StackEntry::part, StackEntry.Builder::part, 1)
                    .key("otherEntry", ORDINAL, StackEntry::otherEntry, StackEntry.Builder::otherEntry)
                    .key("about", TEXTS, StackEntry::about, StackEntry.Builder::about, List.of())
                    .flag("sourceUntapped", StackEntry::sourceUntapped, StackEntry.Builder::sourceUntapped)
                    .flag("sourceLost", StackEntry::sourceLost, StackEntry.Builder::sourceLost)
                    .flag("sourceTransformed", StackEntry::sourceTransformed, StackEntry.Builder::sourceTransformed));

    static final Codec<StackEntry> ENTRY = Codec.of(
            StackShapes::entry,
            entry -> (entry.spell() == null ? ABILITY : SPELL).write(entry),
            schemas -> Schemas.anyOf(Schemas.type("string"), SPELL.schema(schemas), ABILITY.schema(schemas)));

    private StackShapes() {}

    private static Shape<StackEntry, StackEntry.Builder> withSharedKeys(Shape<StackEntry, StackEntry.Builder> shape) {
        return shape.text("controller", StackEntry::controller, StackEntry.Builder::controller)
                .key("targets", TEXTS, StackEntry::targets, StackEntry.Builder::targets)
                .key(
                        "targetCounts",
                        Groups.list(COUNT),
                        StackEntry::targetCounts,
                        StackEntry.Builder::targetCounts,
                        List.of())
                .key(
                        "goneTargets",
                        Groups.list(ORDINAL),
                        StackEntry::goneTargets,
                        StackEntry.Builder::goneTargets,
                        List.of())
                .key("modes", Groups.list(ORDINAL), StackEntry::modes, StackEntry.Builder::modes, List.of())
                .key("divide", Groups.list(AMOUNT), StackEntry::divide, StackEntry.Builder::divide, List.of())
                .key("repeats", AMOUNT, StackEntry::repeats, StackEntry.Builder::repeats, 0L)
                .key("x", AMOUNT, StackEntry::x, StackEntry.Builder::x)
                .key("objects", TEXTS, StackEntry::objects, StackEntry.Builder::objects, List.of())
                .text("other", StackEntry::other, StackEntry.Builder::other)
                .text("player", StackEntry::player, StackEntry.Builder::player)
                .key("amount", NUMBER, StackEntry::amount, StackEntry.Builder::amount)
                .key(
                        "lastKnown",
                        Groups.list(LAST_KNOWN),
                        StackEntry::lastKnown,
                        StackEntry.Builder::lastKnown,
                        List.of())
                .key("resolved", COUNT, StackEntry::resolved, StackEntry.Builder::resolved, 0)
                .key("results", TEXTS, StackEntry::results, StackEntry.Builder::results, List.of())
                .key("those", TEXTS, StackEntry::those, StackEntry.Builder::those)
                .key(
                        "drawsLeft",
                        Groups.map(AMOUNT, "{Ann: 2}"),
                        StackEntry::drawsLeft,
                        StackEntry.Builder::drawsLeft,
                        Map.of())
                .key("seen", Groups.TEXTS, StackEntry::seen, StackEntry.Builder::seen, List.of())
                .key(
                        "seenUnknown",
                        Groups.map(AMOUNT, "{Ann: 2}"),
                        StackEntry::seenUnknown,
                        StackEntry.Builder::seenUnknown,
                        Map.of())
                .key("members", TEXTS, StackEntry::members, StackEntry.Builder::members, List.of())
                .key("gathered", TEXTS, StackEntry::gathered, StackEntry.Builder::gathered, List.of())
                .key("tally", NUMBER, StackEntry::tally, StackEntry.Builder::tally)
                .key("resultAmount", NUMBER, StackEntry::resultAmount, StackEntry.Builder::resultAmount);
    }

    private static @Nullable StackEntry entry(Field field) {
        String card = field.scalar();
        if (card != null) {
            return StackEntry.builder().spell(ObjectState.of(card).build()).build();
        }
        boolean ability =
                field.node() instanceof Node.Mapping keys && (keys.get("source") != null || keys.get("kind") != null);
        return (ability ? ABILITY : SPELL).read(field);
    }
}
