package dev.judgecall;

import dev.judgecall.kernel.Answers;
import dev.judgecall.kernel.Ask;
import dev.judgecall.kernel.Pick;
import dev.judgecall.kernel.Timed;
import dev.judgecall.magic.explain.QuestionRules;
import dev.judgecall.magic.position.Choice;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A question of the engine, as the API shows it. */
record AskedQuestion(Ask<?> asked, int entriesBefore) implements Question, Timed {
    AskedQuestion(Ask<?> asked) {
        this(asked, 0);
    }

    static Pick pick(Choice choice) {
        return new Pick(choice.pick(), choice.amounts());
    }

    /** Returns the source of a game's answers: the choices first, and then the answerer. */
    static Answers answers(List<Choice> choices, Answerer answerer) {
        return answers(choices, answerer, () -> 0);
    }

    static Answers answers(List<Choice> choices, Answerer answerer, IntSupplier entries) {
        return new Answers(
                choices.stream()
                        .map(choice -> new Answers.Given(choice.ask(), choice.about(), pick(choice), choice.repeat()))
                        .toList(),
                (ask, indifferent) -> indifferent && !answerer.ordersLikeTriggers()
                        ? null
                        : answerer.answer(new AskedQuestion(ask, entries.getAsInt()))
                                .map(AskedQuestion::pick)
                                .orElse(null));
    }

    static List<Choice> unused(List<Choice> choices, Answers answers) {
        return choices.isEmpty()
                ? choices
                : IntStream.range(0, choices.size())
                        .filter(i -> !answers.used(i))
                        .mapToObj(choices::get)
                        .toList();
    }

    @Override
    public String ask() {
        return asked.kind();
    }

    @Override
    public String about() {
        return asked.about();
    }

    @Override
    public String rule() {
        return QuestionRules.of(asked);
    }

    @Override
    public String player() {
        return asked.player();
    }

    @Override
    public List<String> options() {
        return asked.options();
    }

    @Override
    public String text() {
        return asked.text();
    }

    @Override
    public Stream<Choice> answers() {
        return asked.answers()
                .map(pick -> Choice.builder()
                        .ask(ask())
                        .about(about())
                        .pick(pick.items())
                        .amounts(pick.amounts())
                        .build());
    }

    @Override
    public String toString() {
        return text() + " " + options();
    }
}
