package org.triptych.query.internal;

import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.util.Context;
import org.triptych.rdf.Term;

/** A row as Jena's expressions read it. A term becomes a node only when it is asked for. */
final class RowView extends BindingBase implements FunctionEnv {
    private final Term[] row;
    private final Operator.Scope scope;
    private final Solutions solutions;
    private final Context context;

    RowView(Term[] row, Operator.Scope scope, Solutions solutions, Context context) {
        super(null);
        this.row = row;
        this.scope = scope;
        this.solutions = solutions;
        this.context = context;
    }

    /** Null if it is unbound. */
    Term term(String variable) {
        int place = solutions.placeIfAny(variable);
        if (place < 0) {
            return null;
        }
        return row[place] != null ? row[place] : scope.outer()[place];
    }

    /** The scope of an EXISTS that mentions the variables at these places. */
    Operator.Scope inside(int[] mentioned) {
        return new Operator.Scope(scope.graph(), Solutions.only(Solutions.merged(row, scope.outer()), mentioned));
    }

    private Stream<String> bound() {
        return solutions.names().stream().filter(name -> term(name) != null);
    }

    @Override
    protected Iterator<Var> vars1() {
        return bound().map(Var::alloc).iterator();
    }

    @Override
    protected int size1() {
        return (int) bound().count();
    }

    @Override
    protected boolean isEmpty1() {
        return size1() == 0;
    }

    @Override
    protected boolean contains1(Var variable) {
        return term(variable.getVarName()) != null;
    }

    @Override
    protected Node get1(Var variable) {
        Term term = term(variable.getVarName());
        return term == null ? null : JenaNodes.of(term);
    }

    @Override
    protected Binding detachWithNewParent(Binding newParent) {
        return this;
    }

    /** None of the functions that are let through reads a graph. */
    @Override
    public Graph getActiveGraph() {
        return null;
    }

    @Override
    public DatasetGraph getDataset() {
        return null;
    }

    @Override
    public Context getContext() {
        return context;
    }
}
