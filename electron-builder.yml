appId: dev.mapscope.app
productName: Mapscope
icon: assets/icon.png
artifactName: ${name}-${version}-${os}-${arch}.${ext}

directories:
  output: release
  buildResources: assets

files:
  - dist/**
  - "!dist/main/cli*.cjs"
  - "!dist/main/library*"
  - assets/icon.png
  - assets/sample/crash.txt
  - assets/sample/dist/**

# The engine opens the sample as it does any folder, and a native module must be a real file.
asarUnpack:
  - assets/sample/**
  - "**/*.node"

# The parser ships prebuilt against Node-API, so it fits any Electron.
npmRebuild: false

mac:
  category: public.app-category.developer-tools
  target: [dmg]

win:
  target: [nsis]

linux:
  category: Development
  executableName: mapscope
  maintainer: The Mapscope contributors
  synopsis: Source map inspector
  target: [AppImage]
