@import dev.srfistrings.results.Environment
@import dev.srfistrings.results.Origins
@import dev.srfistrings.results.Subject
@param Page page
<section id="method">
<h2>How it was measured</h2>
<p>Rules hold each procedure against examples from its specification and against a naive model. @if(page.hasBackends())A backend's costs are steps counted in a separate JVM. Its times are JMH's, taken after each subject's answer was checked, and footprints are JOL's. @endif@if(!page.schemes.schemes.isEmpty())A Scheme's costs and times come from a loop in its own process, and each failing call was made again in a new one. @endif Every figure on this page is in <code>results.json</code>.</p>
@for(int number = 1; number <= page.results.environments().size(); number++)
!{Environment run = page.results.environments().get(number - 1);}
<h3>${page.isMerged() ? "Run " + number : "The run"}</h3>
@if(run.equals(Environment.UNKNOWN))
<p>The results do not describe it.</p>
@endif
<dl>
  @for(var fact : Page.facts(run).entrySet())
  <dt>${fact.getKey()}</dt><dd>${fact.getValue()}</dd>
  @endfor
  @if(run.command() != null)
  <dt>To repeat it</dt><dd><pre>${run.command()}</pre></dd>
  @endif
</dl>
@endfor
@if(!page.results.origins().isEmpty())
<h3>Whose code was judged</h3>
<p>An inherited procedure is srfi-strings' code over the backend's storage.</p>
<dl id="origins">
  @for(Origins origins : page.results.origins())
  <dt>${origins.backend()}, ${origins.library()}</dt><dd>${origins.describe()}</dd>
  @endfor
</dl>
@endif
<div id="subjects">
@if(!page.results.subjects().isEmpty())
<h3>Subjects</h3>
<dl>
  @for(Subject subject : page.results.subjects())
  <dt>@template.subject(page.marks, subject.name())</dt>
  <dd>${subject.kind().toString()}${subject.description() == null ? "" : ": " + subject.description()}@if(subject.maven() != null) <code>${subject.maven()}</code>@endif</dd>
  @endfor
</dl>
@endif
</div>
</section>
