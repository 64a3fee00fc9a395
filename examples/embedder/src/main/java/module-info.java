module com.example.embedder {
    requires dev.srfistrings.utf8;
}
