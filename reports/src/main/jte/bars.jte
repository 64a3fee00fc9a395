@import dev.srfistrings.reports.figures.Figure
@import dev.srfistrings.reports.figures.Roles
@import dev.srfistrings.reports.figures.Trial
@import java.util.List
@param Trial trial
@param List<String> subjects
@param Marks marks
!{Bars bars = new Bars(trial, subjects);}
<div>
<h4>${bars.title()}</h4>
<table class="bars">
@for(Figure figure : bars.figures)
<tr><th scope="row">@template.subject(marks, figure.subject(), Roles.label(figure.subject()))</th><td class="axis"><svg class="${marks.colour(figure.subject())}" aria-hidden="true"><rect y="15%" height="70%" width="${bars.x(figure.value())}"></rect>
@if(figure.error() > 0)
!{String low = bars.x(figure.value() - figure.error()); String high = bars.x(figure.value() + figure.error());}
<g class="whisker"><line x1="${low}" x2="${high}" y1="50%" y2="50%"></line><line x1="${low}" x2="${low}" y1="30%" y2="70%"></line><line x1="${high}" x2="${high}" y1="30%" y2="70%"></line></g>
@endif
</svg></td><td>${trial.describe(figure.subject())}</td></tr>
@endfor
</table>
</div>
