@import dev.srfistrings.results.Scheme
@import java.util.List
@param String corner
@param List<Scheme> schemes
<thead><tr><th scope="col">${corner}</th>
  @for(Scheme scheme : schemes)
  <th scope="col">${scheme.name()} <small>${scheme.version()}</small></th>
  @endfor
</tr></thead>
