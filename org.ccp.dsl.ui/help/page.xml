<?xml version="1.0" encoding="UTF-8"?>
<form>
  <p><span font="heading">CCP</span></p>
  <p>You state the direct effects of actions and the causal rules of a domain. CCP derives everything that each action
    changes, as you type. The language is that of Fangzhen Lin, "Compiling Causal Theories to Successor State Axioms and
    STRIPS-Like Systems" (2003).</p>
  <li style="image" value="PROJECT"><a href="org.ccp.dsl.ui.newProject">Create a project</a>, empty or from an
    example</li>
  <li style="image" value="FILE"><a href="org.ccp.dsl.ui.newDomain">Add a domain</a> to a project</li>

  <p><span font="heading">A first domain</span></p>
  <p><span font="code">Domain(lamp, {desk, hall}).</span></p>
  <p vspace="false"><span font="code">Fluent(on(x), lamp(x)).</span></p>
  <p vspace="false"><span font="code">Fluent(lit(x), lamp(x)).</span></p>
  <p vspace="false"><span font="code">Causes(on(x), lit(x)).</span></p>
  <p vspace="false"><span font="code">Action(flip(x), lamp(x)).</span></p>
  <p vspace="false"><span font="code">Precond(flip(x), -on(x) &amp; -lit(x)).</span></p>
  <p vspace="false"><span font="code">Effect(flip(x), true, on(x)).</span></p>
  <p>The effect names only on(x), yet flip(desk) also adds lit(desk): the rule causes it. To define a fluent in terms of
    others, declare it with Complex and give its formula with Defined. Static, Facts and Axiom describe what never
    changes.</p>
  <p>Formulas use <span font="code">- &amp; | -&gt; &lt;-&gt; = !=</span>, forall(x, type) and exists(x, type). A
    comment starts with %.</p>

  <p><span font="heading">Reading the operators</span></p>
  <p>The STRIPS Operators view shows each action's general operator, which has parameters, and then its instances. Open
    an effect of an instance to see why it happens. The effect's icon says that the atom is:</p>
  <li style="image" value="ADD" vspace="false">true afterwards, as a direct effect</li>
  <li style="image" value="DELETE" vspace="false">false afterwards, as a direct effect</li>
  <li style="image" value="DERIVED_ADD" vspace="false">changed through rules or definitions, if the icon is hollow</li>
  <li style="image" value="CONDITIONAL" vspace="false">dependent on the state before</li>
  <li style="image" value="INDETERMINATE" vspace="false">indeterminate: the rules allow either value</li>

  <p>The Causal Graph view draws which symbols influence which others. Select an action or an effect to light up its
    paths, and double-click a symbol or an edge to go to its source.</p>

  <p><span font="heading">Running a domain</span></p>
  <p><span font="code">Problem(evening, {}, lit(desk) &amp; lit(hall)).</span></p>
  <p>A problem lists the atoms that are true at the start, and a goal. In the Step Through view, double-click an action
    to apply it, and open a changed atom to see why it changed. Find Plan looks for steps that reach the goal. Next
    takes one of them, and Run takes all. When you edit the domain, your steps are replayed on the new text.</p>

  <p><span font="heading">Keys</span></p>
  <p vspace="false"><b>Ctrl+Space</b> completes a name or a statement.</p>
  <p vspace="false"><b>Ctrl+1</b> offers fixes for an error or a warning.</p>
  <p vspace="false"><b>F3</b> goes to the declaration.</p>
  <p vspace="false"><b>Ctrl+Shift+G</b> goes to the next reference.</p>
  <p vspace="false"><b>Alt+Shift+R</b> renames.</p>
  <p vspace="false"><b>Ctrl+Shift+F</b> formats.</p>
  <p vspace="false"><b>Ctrl+S</b> saves, and writes the operators to src-gen. Project &gt; Properties &gt; CCP
    chooses the formats.</p>
  <p>On macOS, most of these take Command for Ctrl.</p>
</form>
