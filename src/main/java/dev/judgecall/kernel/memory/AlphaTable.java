package dev.judgecall.kernel.memory;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import org.drools.core.common.BaseNode;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PropagationContext;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.reteoo.AlphaNode;
import org.drools.core.reteoo.ModifyPreviousTuples;
import org.drools.core.reteoo.ObjectSink;
import org.drools.core.reteoo.ObjectSinkPropagator;
import org.drools.core.reteoo.ObjectTypeNode;
import org.drools.model.SingleConstraint;
import org.drools.model.functions.Predicate1;
import org.drools.modelcompiler.constraints.LambdaConstraint;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/**
 * The constraints on one type of fact, laid out as a table. Drools walks them as a tree, with several calls round each
 * test. Its own compiler for that uses this same hook, but has to run a Java compiler first.
 */
@SuppressWarnings({"serial", "ExternalizableWithoutPublicNoArgConstructor"}) // A rule base is never serialized.
final class AlphaTable implements ObjectSinkPropagator {
    /** How many facts make it worth compiling the tests. A single ruling has far fewer. */
    private static final int WORTH_COMPILING = 5_000;

    private final ObjectSinkPropagator tree;
    private final Row[] rows;
    private final @Nullable Predicate1<Object>[] tests;
    private final int[] ends;

    // Threads may race for these two. Any walk is right, and none has state.
    private TestCompiler.Walk walk;
    private int factsUntilCompiled = WORTH_COMPILING;

    /** Whether a change to a whole fact reaches every constraint; one that reads no property is passed by. */
    private boolean allListen = true;

    /** A node of the tree. Those below it follow it, up to {@code end}. */
    private static final class Row {
        final ObjectSink node;
        final @Nullable Predicate1<Object> test;

        int end;

        Row(ObjectSink node) {
            this.node = node;
            test = node instanceof AlphaNode alpha && alpha.getConstraint() instanceof LambdaConstraint lambda
                    ? bareTest(lambda)
                    : null;
        }

        /** Returns the compiled test, if it needs nothing but the fact. */
        @SuppressWarnings("unchecked") // The fact is of the type that this table is for.
        private static @Nullable Predicate1<Object> bareTest(LambdaConstraint lambda) {
            SingleConstraint model = lambda.getEvaluator().getConstraint();
            return lambda.getRequiredDeclarations().length == 0
                            && model.getVariables().length == 1
                            && model.getPredicate1() instanceof Predicate1.Impl<?> wrapper
                    ? (Predicate1<Object>) wrapper.getLambda()
                    : null;
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // Java has no arrays of generic types.
    private AlphaTable(ObjectSinkPropagator tree) {
        this.tree = tree;
        List<Row> found = new ArrayList<>();
        list(tree, found);
        rows = found.toArray(Row[]::new);
        tests = found.stream().map(row -> row.test).toArray(Predicate1[]::new);
        ends = found.stream().mapToInt(row -> row.end).toArray();
        walk = TestCompiler.looping(ends);
    }

    /** Gives each type of fact its table. No rule can be added to the base afterwards. */
    static void installIn(KieBase base) {
        for (ObjectTypeNode type : ((InternalRuleBase) base).getRete().getObjectTypeNodes()) {
            type.setObjectSinkPropagator(new AlphaTable(type.getObjectSinkPropagator()));
        }
    }

    /** An update relies on this order, in which Drools also numbers the nodes. */
    private void list(ObjectSinkPropagator branches, List<Row> found) {
        for (ObjectSink node : branches.getSinks()) {
            Row row = new Row(node);
            found.add(row);
            if (node instanceof AlphaNode alpha) {
                allListen &= !alpha.getInferredMask().isEmpty();
                list(alpha.getObjectSinkPropagator(), found);
            }
            row.end = found.size();
        }
    }

    @Override
    public void propagateAssertObject(InternalFactHandle handle, PropagationContext context, ReteEvaluator session) {
        for (int i = first(handle, session); i < rows.length; i = reach(i + 1, handle, session)) {
            rows[i].node.assertObject(handle, context, session);
        }
    }

    @Override
    public void propagateModifyObject(
            InternalFactHandle handle, ModifyPreviousTuples before, PropagationContext context, ReteEvaluator session) {
        if (!allListen || !context.getModificationMask().isAllSet()) {
            tree.propagateModifyObject(handle, before, context, session);
            return;
        }
        for (int i = first(handle, session); i < rows.length; i = reach(i + 1, handle, session)) {
            rows[i].node.modifyObject(handle, before, context, session);
        }
    }

    private int first(InternalFactHandle handle, ReteEvaluator session) {
        if (factsUntilCompiled > 0 && --factsUntilCompiled == 0) {
            walk = TestCompiler.compiled(tests, ends);
        }
        return reach(0, handle, session);
    }

    /** Returns the next row that is no constraint and that the fact gets to, or the number of rows. */
    private int reach(int from, InternalFactHandle handle, ReteEvaluator session) {
        int at = next(from, handle.getObject());
        while (at < rows.length && rows[at].node instanceof AlphaNode alpha) {
            at = next(alpha.getConstraint().isAllowed(handle, session) ? at + 1 : ends[at], handle.getObject());
        }
        return at;
    }

    private int next(int from, Object fact) {
        try {
            return walk.next(tests, from, fact);
        } catch (Exception failure) {
            throw new IllegalStateException("A constraint failed: " + failure, failure);
        }
    }

    @Override
    public void byPassModifyToBetaNode(
            InternalFactHandle handle, ModifyPreviousTuples before, PropagationContext context, ReteEvaluator session) {
        tree.byPassModifyToBetaNode(handle, before, context, session);
    }

    @Override
    public BaseNode getMatchingNode(BaseNode candidate) {
        return tree.getMatchingNode(candidate);
    }

    @Override
    public ObjectSink[] getSinks() {
        return tree.getSinks();
    }

    @Override
    public int size() {
        return tree.size();
    }

    @Override
    public boolean isEmpty() {
        return tree.isEmpty();
    }

    @Override
    public void doLinkSubnetwork(ReteEvaluator session) {
        tree.doLinkSubnetwork(session);
    }

    @Override
    public void doUnlinkSubnetwork(ReteEvaluator session) {
        tree.doUnlinkSubnetwork(session);
    }

    @Override
    public ObjectSinkPropagator addObjectSink(ObjectSink sink, int hashingThreshold, int rangeThreshold) {
        throw new IllegalStateException("This rule base is finished");
    }

    @Override
    public ObjectSinkPropagator removeObjectSink(ObjectSink sink) {
        throw new IllegalStateException("This rule base is finished");
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        throw new NotSerializableException(getClass().getName());
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        throw new NotSerializableException(getClass().getName());
    }
}
