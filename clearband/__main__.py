from clearband.console import main

main()
