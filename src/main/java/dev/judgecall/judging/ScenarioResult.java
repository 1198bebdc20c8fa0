package dev.judgecall.judging;

import dev.judgecall.document.Expectation;
import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** A scenario that has been run. */
public record ScenarioResult(Ruling<?> ruling, List<Difference> differences) {
    public boolean passed() {
        return differences.isEmpty();
    }

    /** Returns the result with unread text as one more difference, unless the scenario says that it expects some. */
    public ScenarioResult strictly() {
        Expectation expect = ruling.of().document().expect();
        if (ruling.verdict().unread().isEmpty()
                || (expect != null && expect.stated().get("unread") != null)) {
            return this;
        }
        List<Difference> all = new ArrayList<>(differences);
        Node unread = Node.list(ruling.verdict().unread(), each -> Node.of(each.object()));
        all.add(new Difference(Difference.Scope.GAME, "", "unread", Node.texts(List.of()), unread));
        return new ScenarioResult(ruling, all);
    }

    /** Returns {@code {passed, differences, verdict}}. */
    public Node.Mapping toJson() {
        return Node.mapping()
                .put("passed", Node.of(passed()))
                .put("differences", Node.list(differences, Difference::toJson))
                .put("verdict", ruling.toJson());
    }
}
