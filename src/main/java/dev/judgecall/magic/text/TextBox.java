package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORDS;
import static dev.judgecall.magic.text.phrase.Phrases.TRIGGER;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.text.ability.ActivatedAbilities;
import dev.judgecall.magic.text.ability.CostForms;
import dev.judgecall.magic.text.ability.LevelSections;
import dev.judgecall.magic.text.ability.ReanimatingAuras;
import dev.judgecall.magic.text.ability.StaticAbilities;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.AbilityZones;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.ConditionForms;
import dev.judgecall.magic.text.instruction.ManaRiders;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.keyword.Backup;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Parse;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.unread.UnreadKind;
import dev.judgecall.magic.text.unread.UnreadTriggers;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a whole text: decides what kind of ability each line is, and how lines belong together. */
final class TextBox {
    /** Far longer than any printed line. */
    private static final int MAX_WORDS = 400;

    private final Source source;
    private final List<Ability> abilities = new ArrayList<>();
    private final List<String> spellLines = new ArrayList<>();
    private final LevelSections sections;
    private int spellPlace;

    private TextBox(Source source, String text) {
        this.source = source;
        this.sections = new LevelSections(source, text);
    }

    static List<Ability> read(String text, Source source) {
        TextBox reader = new TextBox(source, text);
        for (String line : Lexer.lines(text)) {
            try {
                reader.add(line);
            } catch (Parse.TooInvolved e) {
                reader.abilities.add(tooInvolved(line, source));
            }
        }
        reader.finishSpell();
        Backup.complete(reader.abilities, source);
        if (text.contains("leaves the battlefield, that player")) {
            reader.abilities.replaceAll(TextBox::remembering);
        }
        return List.copyOf(reader.abilities);
    }

    /** "That player", as a permanent leaves, is the one whom it targeted as it entered (607.2). */
    private static Ability remembering(Ability ability) {
        if (!(ability instanceof Ability.Triggered entering)
                || entering.events().size() != 1
                || !entering.events().get(0).to().equals(Build.IN_PLAY)
                || entering.script().targets().size() != 1
                || !entering.script().targets().get(0).text().matches("target (player|opponent)")) {
            return ability;
        }
        Script script = new Script(
                entering.script().targets(),
                Build.join(
                        entering.script().instructions(),
                        List.of(new Instruction.OnEffects(new EffectStep.Remember(new Subject.Targeted(0))))));
        return new Ability.Triggered(
                entering.events(),
                entering.when(),
                entering.intervening(),
                script,
                entering.chapters(),
                entering.oncePerTurn(),
                entering.zones(),
                entering.text());
    }

    private static Ability tooInvolved(String line, Source source) {
        if (source.depth() > 0) {
            throw new Parse.TooInvolved();
        }
        return new Ability.Unread(Set.of(UnreadTopic.ALWAYS), Ref.ANY, source.home(), UnreadKind.UNKNOWN.label(), line);
    }

    private void add(String line) {
        Words words = source.words(line);
        if (words.key(0).startsWith("{tk}")) {
            abilities.add(UnreadKind.BEFORE_THE_GAME.of(words, line, source));
            return;
        }
        if (words.size() > MAX_WORDS) {
            throw new Parse.TooInvolved();
        }
        if (ReanimatingAuras.reanimates(words)) {
            ReanimatingAuras.addReanimation(words, abilities);
            return;
        }
        Words rest = sections.heading(words, abilities);
        if (!rest.isEmpty()) {
            List<Ability> read = line(rest, rest.text());
            abilities.addAll(sections.within(read, rest.text()));
            if (rest.has("mana") && rest.contain("spend | spent")) {
                abilities.addAll(ManaRiders.untracked(read, source));
            }
            if (rest.has("until") && rest.contain("exiles? ... until <self> leaves the battlefield")) {
                abilities.add(UnreadKind.EXILING_UNTIL.ofKeyword(Set.of(), source, rest.text()));
            }
        }
    }

    /** Reads words as an ability whose printed line is {@code text}. */
    private List<Ability> line(Words words, String text) {
        List<Ability> keywords = keywords(words);
        if (keywords == null && words.key(0).equals(Words.NAME)) {
            // The first word of a name can also begin a keyword.
            keywords = keywords(Lexer.words(words.text(), List.of()));
        }
        if (keywords != null) {
            return keywords;
        }
        int dash = words.indexOf("—");
        if (dash > 0
                && dash < words.size() - 1
                && !words.begin("spree | tiered")
                && isLabel(words.slice(0, dash))
                && !words.key(dash + 1).equals("•")) {
            return labelled(words.slice(0, dash), words.from(dash + 1), text);
        }
        if (words.begin("<keyword> (, | ;) | (protection|hexproof) from") && !words.has(":")) {
            // A list of keywords changes what the object is, whatever its last words are about.
            return List.of(UnreadKind.UNKNOWN.of(words, text, source));
        }

        if (words.begin("when | whenever | at (the beginning | [the] end of)")
                && (!source.spell() || triggersFromElsewhere(words))) {
            Ability trigger = TRIGGER.read(words, new TextContext(source));
            if ((trigger == null || !Understanding.whole(trigger))
                    && words.begin("whenever (!, _)* , [that player | its controller] adds? (!(. | , | and) _)* [.] $")
                    && words.contain("for mana ,")) {
                // It does not use the stack, and only adds mana (605.4a).
                return List.of(UnreadKind.MANA.of(words, text, source));
            }
            return List.of(
                    trigger == null ? UnreadTriggers.of(words, text, source) : Abilities.withText(trigger, text));
        }
        if (words.has(":") && words.begin("(!(. | : | •) _)* :")) {
            return ActivatedAbilities.read(words, text, source);
        }
        if (words.begin("as an additional cost to cast <self> ,")) {
            return additionalCost(words, text);
        }
        if (source.spell() && !UnreadKind.staticOnSpell(words)) {
            spellPlace = spellLines.isEmpty() ? abilities.size() : spellPlace;
            spellLines.add(words.text());
            return List.of();
        }
        return words.has("•") && words.begin("as <self> enters")
                ? anchored(words)
                : StaticAbilities.read(words, staticContext(words));
    }

    /** A spell's static ability can ask about the X that was announced for it. */
    private TextContext staticContext(Words words) {
        TextContext context = new TextContext(source);
        if (source.spell() && words.begin("if x is")) {
            context.allowX();
        }
        return context;
    }

    /** A keyword may be followed by a sentence about it, such as how its cost is reduced. */
    private @Nullable List<Ability> keywords(Words words) {
        Words first = words.has(".") ? words.slice(0, words.indexOf(".")) : words;
        List<Ability> keywords = first.isEmpty() ? null : KEYWORDS.read(first, new TextContext(source));
        if (keywords == null || first.size() + 1 >= words.size()) {
            return keywords;
        }
        return Build.join(keywords, StaticAbilities.read(words.from(first.size() + 1), new TextContext(source)));
    }

    private static boolean isLabel(Words words) {
        return words.size() <= 11
                && !words.has(":")
                && !words.has("•")
                && !words.contain("choose | chooses | faces")
                && !words.begin("(when|whenever|at|if) ... ,");
    }

    /** Most labels are ability words, which mean nothing (207.2c). */
    private List<Ability> labelled(Words label, Words rest, String text) {
        List<Integer> chapters = label.split(",").stream()
                .map(part -> part.size() == 1 ? Lexicon.roman(part.key(0)) : 0)
                .toList();
        if (!chapters.isEmpty() && !chapters.contains(0)) {
            int dash = rest.indexOf("—");
            Words effect = dash > 0 && isLabel(rest.slice(0, dash)) ? rest.from(dash + 1) : rest;
            EventPattern lore =
                    EventPattern.of(EventKind.ADD_COUNTERS, Ref.SELF).ofCounter("lore");
            return List.of(new Ability.Triggered(
                    List.of(lore),
                    Fact.ALWAYS,
                    Fact.ALWAYS,
                    ScriptReader.read(effect, new TextContext(source)),
                    chapters,
                    false,
                    Build.IN_PLAY,
                    text));
        }
        if (source.is(CardType.DUNGEON)) {
            return List.of(new Ability.Triggered(
                    List.of(EventPattern.of(EventKind.KEYWORD_ACTION, Ref.SELF)
                            .ofCounter(CardStep.Venture.entering(label.text()))),
                    Fact.ALWAYS,
                    Fact.ALWAYS,
                    ScriptReader.read(rest, new TextContext(source)),
                    List.of(),
                    false,
                    source.home(),
                    text));
        }
        return switch (label.text().toLowerCase(Locale.ROOT)) {
            case "max speed" -> gated(ConditionForms.maxSpeed(Ref.YOU), rest, text);
            case "solved" -> gated(designated("solved"), rest, text);
            case "∞" -> gated(designated("harnessed"), rest, text);
            case "to solve" -> List.of(toSolve(rest, text));
            case "boast" ->
                oncePerTurn(new Condition.Matches(Ref.SELF, new Filter.Marked("attacked", null)), rest, text);
            case "forecast" ->
                oncePerTurn(Build.both(Fact.YOUR_TURN, new Condition.During(Set.of(Step.UPKEEP))), rest, text);
            case "exhaust", "power-up" -> ActivatedAbilities.onlyOnce(label, line(rest, text));
            case "visit", "prize" -> List.of(UnreadKind.ATTRACTION.of(rest, text, source));
            default -> line(rest, text);
        };
    }

    private List<Ability> oncePerTurn(Condition condition, Words rest, String text) {
        return line(rest, text).stream()
                .map(ability -> ability instanceof Ability.Activated a
                        ? new Ability.Activated(
                                a.costs(),
                                a.script(),
                                Set.of(Ability.Limit.ONCE_PER_TURN),
                                Build.both(condition, a.onlyIf()),
                                a.mana(),
                                a.zones(),
                                text)
                        : ability)
                .toList();
    }

    private static Condition designated(String designation) {
        return new Condition.Matches(Ref.SELF, new Filter.Designated(designation));
    }

    private List<Ability> gated(Condition condition, Words rest, String text) {
        return Abilities.gated(condition, line(rest, rest.text()), text);
    }

    /** A Case is solved at its controller's end step (719.3a). */
    private Ability toSolve(Words rest, String text) {
        Words claim = rest.sentences().isEmpty() ? rest : rest.sentences().get(0);
        Condition condition = Objects.requireNonNullElse(
                CONDITION.read(claim, new TextContext(source)), new Condition.Unread(claim.text()));
        return new Ability.Triggered(
                List.of(EventPattern.of(EventKind.STEP, Ref.YOU).at(Step.END)),
                Fact.ALWAYS,
                Build.both(new Condition.Not(designated("solved")), condition),
                new Script(List.of(), List.of(new Instruction.Designate(Ref.SELF, "solved"))),
                List.of(),
                false,
                Build.IN_PLAY,
                text);
    }

    /** Each bullet is an ability that the permanent has if its word was chosen (614.12c). */
    private List<Ability> anchored(Words words) {
        List<Words> parts = words.split("•");
        List<Ability> read = new ArrayList<>(StaticAbilities.read(parts.get(0), new TextContext(source)));
        for (Words mode : parts.subList(1, parts.size())) {
            Condition chosen = mode.key(1).equals("—") && parts.get(0).has(mode.key(0))
                    ? new Condition.Chose("mode", mode.slice(0, 1).text())
                    : new Condition.Unread(parts.get(0).text());
            read.addAll(Abilities.gated(chosen, line(mode, mode.text()), mode.text()));
        }
        return read;
    }

    private List<Ability> additionalCost(Words words, String text) {
        List<Ability> withSequel = CostForms.additionalWithSequel(words, text, source);
        if (withSequel != null) {
            return withSequel;
        }
        List<Words> sentences = words.from(words.indexOf(",") + 1).sentences();
        TextContext context = new TextContext(source);
        context.allowX();
        Cost reducing = sentences.size() == 2 ? CostForms.reducing(sentences.get(0), sentences.get(1), context) : null;
        if (reducing != null) {
            return List.of(new Ability.Way(
                    "additional", Ability.WayKind.ADDITIONAL, List.of(reducing), Fact.ALWAYS, null, false, text));
        }
        if (sentences.size() == 2 && sentences.get(1).begin("<self> costs ... if evidence was collected")) {
            return Build.join(
                    additionalCost(words.slice(0, words.indexOf(".") + 1), text),
                    StaticAbilities.read(sentences.get(1), new TextContext(source)));
        }
        if (sentences.size() != 1) {
            return List.of(new Ability.AdditionalCost(List.of(new Cost.Unread(text)), text));
        }
        Words price = sentences.get(0);
        return List.of(
                price.begin("you may")
                        ? new Ability.Way(
                                "additional",
                                Ability.WayKind.ADDITIONAL,
                                CostForms.costs(price.from(2), context),
                                Fact.ALWAYS,
                                null,
                                false,
                                text)
                        : new Ability.AdditionalCost(CostForms.costs(price, context), text));
    }

    /** On an instant or sorcery, any other "when" sets up a delayed trigger as the spell resolves. */
    private boolean triggersFromElsewhere(Words words) {
        return words.begin("(!, _)* &, ... this card")
                || words.slice(0, Math.max(0, words.indexOf(","))).contain("<self>")
                || !AbilityZones.of(words, source).equals(source.home());
    }

    private void finishSpell() {
        if (spellLines.isEmpty()) {
            return;
        }
        TextContext context = new TextContext(source);
        context.allowX();
        for (Ability ability : abilities) {
            if (ability instanceof Ability.AdditionalCost additional) {
                CostForms.offerPayment(additional.costs(), context);
            }
        }
        ScriptReader reader = new ScriptReader(context);
        for (String line : spellLines) {
            try {
                reader.add(source.words(line));
            } catch (Parse.TooInvolved e) {
                abilities.add(tooInvolved(line, source));
            }
        }
        abilities.add(spellPlace, new Ability.Spell(reader.script(), String.join("\n", spellLines)));
    }
}
