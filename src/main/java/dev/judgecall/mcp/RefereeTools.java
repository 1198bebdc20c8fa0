package dev.judgecall.mcp;

import dev.judgecall.Answerer;
import dev.judgecall.Derivation;
import dev.judgecall.Playable;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.coverage.CardCoverage;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.OneDocument;
import dev.judgecall.document.Problem;
import dev.judgecall.document.magic.Fragments;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.input.Names;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.judging.audit.Audit;
import dev.judgecall.judging.audit.Auditor;
import dev.judgecall.judging.rulebook.OfficialRules;
import dev.judgecall.judging.story.DerivationText;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.card.PrintedCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The work of the tools that tools.yaml describes. Bad input is a {@link BadInputException}. */
public final class RefereeTools {
    private static final int NAMES_LISTED = 15;
    private static final Pattern RULE_NUMBER = Pattern.compile("(?:cr|rule)?\\s*(\\d{3}(?:\\.\\d+[a-z]{0,2})?)\\.?");

    private final Referee referee;
    private final CardPool pool;
    private final OfficialRules rulebook;
    private final Function<Ruling<?>, String> teller;

    /** A result in words, and the same as data. */
    record Told(String text, Node.Mapping data) {
        Told(Node.Mapping data) {
            this(YamlWriter.write(data), data);
        }
    }

    /** Takes the referee's cards as a pool too, and what puts a ruling into words. */
    public RefereeTools(Referee referee, CardPool pool, OfficialRules rulebook, Function<Ruling<?>, String> teller) {
        this.referee = referee;
        this.pool = pool;
        this.rulebook = rulebook;
        this.teller = teller;
    }

    /** Takes arguments that have been checked against the tool's description. */
    Told call(String tool, Map<String, String> arguments) {
        UnaryOperator<String> given = name -> Objects.requireNonNull(arguments.get(name));
        return switch (tool) {
            case "judge" -> judge(read(given), arguments.containsKey("choices") ? Answerer.FIRST : Answerer.NONE);
            case "explain" -> explain(read(given), given.apply("object"));
            case "audit" -> audit(read(given));
            case "plays" -> plays(read(given));
            case "find_card" -> findCard(given.apply("name").strip());
            case "show_rule" -> showRule(given.apply("rule"));
            default -> throw new IllegalArgumentException(tool);
        };
    }

    /** A model often leaves a document in the fence that it wrote it in. Blank lines in its place keep the numbering. */
    private Case<?> read(UnaryOperator<String> given) {
        String text = given.apply("document");
        return Case.read(
                OneDocument.in(
                        "document",
                        text.stripLeading().startsWith("```") ? text.replaceAll("(?m)^```\\w*$", "") : text),
                referee);
    }

    private Told judge(Case<?> subject, Answerer answerer) {
        Ruling<?> ruling = subject.explaining().judge(answerer);
        StringBuilder text = new StringBuilder(teller.apply(ruling));
        ruling.notes().forEach(note -> text.append("\nnote: ").append(note));
        return new Told(text.toString(), ruling.toJson());
    }

    private static Told explain(Case<?> subject, String object) {
        Derivation derivation = subject.explain(object, Answerer.NONE);
        Verdict<?> verdict = subject.judge(Answerer.NONE).verdict();
        List<String> lines = new ArrayList<>(DerivationText.lines(derivation));
        verdict.refused()
                .forEach(refusal -> lines.add(
                        "Action " + refusal.action() + " is illegal (" + refusal.rule() + "): " + refusal.text()));
        verdict.question()
                .ifPresent(open ->
                        lines.add("The game stopped at a question; judge shows how to answer it: " + open.text()));
        derivation
                .unread()
                .forEach(text ->
                        lines.add("Not understood, so the values may be off: " + text.card() + ": " + text.text()));
        derivation.assumed().forEach(assumed -> lines.add("Assumed: " + assumed.text()));
        return new Told(
                String.join("\n", lines),
                VerdictJson.derivation(derivation)
                        .put("status", verdict.status().name().toLowerCase(Locale.ROOT)));
    }

    private Told audit(Case<?> subject) {
        Audit audit = new Auditor(referee, referee.cardData(), Auditor.LIMIT).audit(subject);
        List<String> lines = new ArrayList<>(List.of("The claim is " + audit.standing() + "."));
        audit.violations().forEach(violation -> lines.add(violation.rule() + " " + violation.text()));
        if (audit.limited()) {
            lines.add("Not every answer was tried; state the players' `choices`.");
        }
        lines.add("\nThe nearest legal outcome: " + teller.apply(audit.nearest().ruling()));
        return new Told(String.join("\n", lines), audit.toJson());
    }

    private static Told plays(Case<?> subject) {
        Playable plays = subject.plays();
        Node.Mapping data = Node.mapping()
                .put("plays", new Node.Sequence(MagicFormat.write(plays.actions()), 0))
                .put("complete", Node.of(plays.complete()))
                .put("unread", VerdictJson.unread(plays.unread()));
        return plays.actions().isEmpty()
                ? new Told("Nobody has priority: a question is open, or the game is over. judge shows which.", data)
                : new Told(data);
    }

    private Told findCard(String name) {
        PrintedCard printed = Optional.ofNullable(pool.printed(name)).orElseGet(() -> BuiltIn.printed(name));
        if (printed != null) {
            CardCoverage coverage = CardCoverage.of(printed);
            return new Told(Node.mapping()
                    .put("name", coverage.name())
                    .put(
                            "card",
                            Fragments.write(referee.cardData().definition(name).orElseThrow()))
                    .put("unread", Node.list(coverage.unreadParts(), part -> Node.of(part.text()))));
        }
        List<String> names = new ArrayList<>(referee.cardData().complete(name, NAMES_LISTED));
        if (names.isEmpty()) {
            Optional.ofNullable(Names.nearest(
                            name,
                            Stream.concat(pool.names().stream(), BuiltIn.names().stream())
                                    .toList()))
                    .ifPresent(names::add);
        }
        if (names.isEmpty()) {
            throw bad(
                    "name",
                    "no card is named so; "
                            + (pool.size() == 0
                                    ? "the server has no card data (its user can run `judgecall cards update`), so"
                                    : "try part of the name, or")
                            + " define the card under `cards` in the document");
        }
        return new Told(Node.mapping().put("names", Node.texts(names)));
    }

    private Told showRule(String typed) {
        Matcher cited = RULE_NUMBER.matcher(typed.strip().toLowerCase(Locale.ROOT));
        if (!cited.matches()) {
            throw bad("rule", "is not a rule's number; give one such as 704.5g, as judge cites them");
        }
        String number = cited.group(1);
        if (rulebook.isEmpty()) {
            throw bad(
                    "rule",
                    "the server has no rulebook, so cite the rule by its number; its user can start it with --rulebook FILE");
        }
        String text = rulebook.text(number)
                .orElseThrow(() -> bad(
                        "rule",
                        "the rulebook has no rule " + number + "; ask for its section, " + number.substring(0, 3)));
        StringBuilder all = new StringBuilder(number + " " + text);
        rulebook.under(number)
                .forEach(under -> all.append('\n')
                        .append(under)
                        .append(' ')
                        .append(rulebook.text(under).orElse("")));
        return new Told(all.toString(), rulebook.toJson(number));
    }

    static BadInputException bad(String argument, String message) {
        return new BadInputException(new Problem("arguments", 0, argument, message));
    }
}
