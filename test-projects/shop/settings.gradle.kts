rootProject.name = "shop"

include("core", "app")
