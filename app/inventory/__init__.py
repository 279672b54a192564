"""Checks a whole inventory of bridges, on this machine's cores or on a cluster.

| Module      | Holds                                                                         |
|-------------|-------------------------------------------------------------------------------|
| `running`   | `batch`: what is due, handing it out, and the lists at the end                |
| `sources`   | the bridges of a folder or a table, and the files that they name              |
| `worker`    | checks one bridge from what it is sent, with no shared disk                   |
| `workforce` | local processes or a Dask cluster, and what happens when a worker dies        |
| `ledger`    | the output folder, and the record by which a rerun skips what has not changed |
"""
