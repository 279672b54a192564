from shosa.cli import main

main()
