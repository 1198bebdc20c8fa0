package dev.judgecall.magic.text.keyword;

import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_COST;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Ability.WayKind;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keywords that are ways to cast a card: the lines of the table that begin with "$", and those that need a form. */
final class CastingKeywords {
    private static final Map<String, String> GIFTS = Map.of(
            "a card", "draws a card",
            "a food", "creates a Food token",
            "a treasure", "creates a Treasure token",
            "a tapped fish", "creates a tapped 1/1 blue Fish creature token",
            "an octopus", "creates an 8/8 blue Octopus creature token",
            "an extra turn", "takes an extra turn after this one");

    private CastingKeywords() {}

    /** Reads "$KIND [ZONE] [flash] [if CONDITION]: COSTS". */
    static Ability way(String name, String meaning, Source source, String text) {
        int colon = meaning.indexOf(':');
        int test = meaning.indexOf(" if ");
        boolean conditional = test > 0 && test < colon;
        List<String> head =
                List.of(meaning.substring(1, conditional ? test : colon).split(" ", -1));
        Zone from = head.size() > 1 && !head.get(1).equals("flash") ? Zone.valueOf(head.get(1)) : null;
        Condition condition = conditional
                ? Objects.requireNonNullElse(
                        CONDITION.read(source.words(meaning.substring(test + 4, colon)), new TextContext(source)),
                        new Condition.Unread(text))
                : Fact.ALWAYS;
        return new Ability.Way(
                name,
                WayKind.valueOf(head.get(0)),
                costs(meaning.substring(colon + 1).strip(), source, text),
                condition,
                from,
                head.contains("flash"),
                text);
    }

    private static List<Cost> costs(String price, Source source, String text) {
        TextContext context = new TextContext(source);
        context.allowX();
        return price.isEmpty()
                ? List.of()
                : Objects.requireNonNullElse(COSTS.read(source.words(price), context), List.of(new Cost.Unread(text)));
    }

    static void forms(Phrase.Forms<List<Ability>> f) {
        f.add(
                "kicker <keyword-cost> and/or <mana>",
                m -> List.of(
                        keyword("kicker", m),
                        way("kicker", WayKind.ADDITIONAL, costs(m), null, m),
                        way(
                                "kicker",
                                WayKind.ADDITIONAL,
                                List.of(new Cost.Mana(m.get(MANA).toUpperCase(Locale.ROOT))),
                                null,
                                m)));
        f.add("emerge [from <card-type>] <keyword-cost>", m -> {
            Cost sacrifice = new Cost.Sacrifice(Build.ONE, new Filter.OfType(m.or(CARD_TYPE, CardType.CREATURE)));
            List<Cost> costs = Build.join(costs(m), List.of(new Cost.Reducing(sacrifice, Stat.MANA_VALUE, false)));
            return List.of(keyword("emerge", m), way("emerge", WayKind.ALTERNATIVE, costs, null, m));
        });
        f.add("harmonize <keyword-cost>", m -> {
            Cost tap = new Cost.TapChosen(
                    Build.ONE, Build.permanents(Build.CREATURE, Build.YOURS, Build.not(Quality.TAPPED)));
            List<Cost> costs = Build.join(costs(m), List.of(new Cost.Reducing(tap, Stat.POWER, true)));
            return List.of(keyword("harmonize", m), way("harmonize", WayKind.ALTERNATIVE, costs, Zone.GRAVEYARD, m));
        });
        f.add("(<subtype> | artifact) offering", m -> {
            Filter kind = m.has(SUBTYPE) ? new Filter.OfSubtype(m.get(SUBTYPE)) : new Filter.OfType(CardType.ARTIFACT);
            List<Cost> costs = List.of(new Cost.Reducing(new Cost.Sacrifice(Build.ONE, kind), null, false));
            return List.of(
                    keyword("offering", m),
                    new Ability.Way("offering", WayKind.ADDITIONAL, costs, Fact.ALWAYS, null, true, m.text()));
        });
        f.add("splice onto (arcane | instant or sorcery) <keyword-cost>", m -> {
            Filter onto = m.says("arcane")
                    ? new Filter.OfSubtype("Arcane")
                    : Build.anyOf(List.of(new Filter.OfType(CardType.INSTANT), new Filter.OfType(CardType.SORCERY)));
            return List.of(
                    keyword("splice onto", m),
                    new Ability.Way(
                            "splice",
                            WayKind.ADDITIONAL,
                            costs(m),
                            new Condition.Matches(Ref.IT, onto),
                            null,
                            false,
                            m.text()));
        });
        f.add("craft with (!<mana> _)* <mana>", m -> {
            String materials = m.words().slice(2, m.words().size() - 1).text();
            String text = m.get(MANA) + ", Exile " + materials
                    + " as materials, Exile ~: Return this card to the battlefield transformed under its owner's control. Activate only as a sorcery.";
            List<Ability> parts = m.context().source.inner("", TypeLine.EMPTY).read(text);
            return Build.join(
                    List.of(keyword("craft with", m)),
                    parts.stream()
                            .map(part -> Abilities.ofKeyword(linkingMaterials(part), m.text()))
                            .toList());
        });
        f.add("prowl <keyword-cost>", m -> {
            // The past remembers creature types, but can't compare them with this card's.
            String types = m.context().source.type().subtypes().stream()
                    .map(type -> "a " + type + " you control dealt combat damage to a player this turn")
                    .collect(Collectors.joining(" or "));
            return List.of(
                    keyword("prowl", m),
                    way(
                            "prowl",
                            "$ALTERNATIVE if " + types + ": " + m.get(KEYWORD_COST),
                            m.context().source,
                            m.text()));
        });
        f.add("cipher", m -> {
            Source inner = m.context().source.inner("", TypeLine.EMPTY);
            List<Ability> trigger = inner.read(
                    "Whenever this creature deals combat damage to a player, you may copy the encoded card named "
                            + m.context().source.title() + ", and you may cast the copy without paying its mana cost.");
            Subject creatures = Build.permanents(Build.CREATURE, Build.YOURS);
            Instruction encode = new Instruction.If(
                    Build.both(new Condition.Matches(Ref.SELF, Quality.CARD), Build.exists(creatures)),
                    List.of(new Instruction.May(
                            Ref.YOU,
                            List.of(
                                    new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, creatures),
                                    new Instruction.OnPlay(
                                            new PlayStep.Encode(Ref.RESULT, Abilities.grants(trigger)))))),
                    List.of());
            return List.of(keyword("cipher", m), new Ability.Spell(new Script(List.of(), List.of(encode)), m.text()));
        });
        f.add("epic", m -> {
            Instruction epic = new Instruction.If(
                    new Condition.Not(new Condition.Matches(Ref.SELF, new Filter.CastWith(PlayStep.NOT_EPIC))),
                    List.of(
                            new Instruction.Continuous(
                                    Ref.YOU, m.context().source.reader().predicate("can't cast spells"), Until.FOREVER),
                            new Instruction.Delayed(Step.UPKEEP, true, Ref.SELF, PlayStep.EPIC_COPY)),
                    List.of());
            return List.of(keyword("epic", m), new Ability.Spell(new Script(List.of(), List.of(epic)), m.text()));
        });
        f.add("gift an? (!(. | ,) _)*", CastingKeywords::gift);
    }

    /** 702.174b. */
    private static List<Ability> gift(Match m) {
        String gift = "the chosen player "
                + GIFTS.getOrDefault(m.words().from(1).text().toLowerCase(Locale.ROOT), "gets the gift") + ".";
        Source source = m.context().source;
        List<Ability> abilities = new ArrayList<>(List.of(
                keyword("gift", m), way("gift", WayKind.ADDITIONAL, List.of(Cost.Simple.CHOOSE_OPPONENT), null, m)));
        source.inner("", source.type())
                .read((source.spell() ? "If" : "When ~ enters, if") + " the gift was promised, " + gift)
                .forEach(part -> abilities.add(Abilities.ofKeyword(part, m.text())));
        return abilities;
    }

    private static List<Cost> costs(Match m) {
        return costs(m.get(KEYWORD_COST), m.context().source, m.text());
    }

    private static Ability keyword(String name, Match m) {
        return new Ability.Keyword(name, null, 0, m.text());
    }

    private static Ability way(String name, WayKind kind, List<Cost> costs, @Nullable Zone from, Match m) {
        return new Ability.Way(name, kind, costs, Fact.ALWAYS, from, false, m.text());
    }

    /** The permanent remembers the cards that were used to craft it (702.167c). */
    private static Ability linkingMaterials(Ability part) {
        return part instanceof Ability.Activated craft
                ? new Ability.Activated(
                        craft.costs(),
                        new Script(
                                List.of(),
                                Build.join(
                                        craft.script().instructions(),
                                        List.of(new Instruction.OnPlay(new PlayStep.Link(Ref.IT, Ref.RESULT))))),
                        craft.limits(),
                        craft.onlyIf(),
                        false,
                        craft.zones(),
                        craft.text())
                : part;
    }
}
