@import java.util.List
@param List<String> remarks
@for(String remark : remarks)
<p class="muted remark">${remark}</p>
@endfor
