@import java.util.List
@param Matrix.Group group
@param List<String> backends
@for(String backend : backends)
!{Tally tally = group.tally(backend);}
@if(tally.parts().isEmpty())
<td class="muted">not run</td>
@else
<td><a class="cell ${tally.worst().toString()}" href="${group.link(backend)}">@for(String part : tally.parts())<span>${part}</span> @endfor</a></td>
@endif
@endfor
