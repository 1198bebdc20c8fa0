package dev.judgecall.magic.play;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.text.build.Build;
import java.util.Comparator;
import java.util.List;

/** The mana part of a total cost (601.2f), with the steps that lead to it. */
record TotalCost(List<Step> steps) {

    /** One step; {@code why} follows its amount in a sentence. The first is what the cost starts from. */
    record Step(Ability.Change change, Price amount, String why) {}

    TotalCost with(Step step) {
        return new TotalCost(Build.join(steps, List.of(step)));
    }

    /** Increases come first, then reductions, and a least cost last. Of reductions, one that leaves a mana is best taken first. */
    private List<Step> inOrder() {
        return steps.size() < 2
                ? steps
                : Build.join(
                        steps.subList(0, 1),
                        steps.stream()
                                .skip(1)
                                .filter(step -> !step.amount().free())
                                .sorted(Comparator.comparingInt(TotalCost::stage)
                                        .thenComparing(Step::why))
                                .toList());
    }

    private static int stage(Step step) {
        return switch (step.change()) {
            case MORE, MORE_LIFE -> 0;
            case LESS_TO_ONE -> 1;
            case LESS_COLORED -> 2;
            case LESS -> 3;
            case AT_LEAST -> 4;
        };
    }

    Price price() {
        Price total = Price.FREE;
        for (Step step : inOrder()) {
            Price amount = step.amount();
            total = switch (step.change()) {
                case MORE -> total.plus(amount);
                case MORE_LIFE -> total;
                case LESS -> total.minus(amount, false);
                case LESS_COLORED -> total.minus(amount, true);
                case LESS_TO_ONE -> total.minus(Price.generic(Math.min(amount.size(), total.size() - 1)), false);
                case AT_LEAST -> total.plus(Price.generic(amount.size() - total.size()));
            };
        }
        return total;
    }

    boolean changed() {
        return inOrder().size() > 1;
    }

    /** Returns the total, and how it comes about where that is more than the mana cost. */
    String explained() {
        List<Step> all = inOrder();
        if (all.size() < 2) {
            return price() + (all.isEmpty() ? "" : ", " + all.get(0).why());
        }
        StringBuilder text = new StringBuilder(
                price() + ": " + all.get(0).amount() + ", " + all.get(0).why());
        for (Step step : all.subList(1, all.size())) {
            String sign = stage(step) == 0 ? "plus" : step.change() == Ability.Change.AT_LEAST ? "at least" : "less";
            text.append("; ")
                    .append(sign)
                    .append(' ')
                    .append(step.amount())
                    .append(' ')
                    .append(step.why());
        }
        return text.toString();
    }
}
