from normbook.cli import main

main()
