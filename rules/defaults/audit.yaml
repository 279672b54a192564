# The packs that `shosa audit` uses where none is named.
[jra-1996, jra-2012]
