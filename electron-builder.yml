appId: dev.mapscope.app
productName: Mapscope
icon: assets/icon.png
artifactName: ${name}-${version}-${os}-${arch}.${ext}

directories:
  buildResources: assets

files:
  - dist/main/desktop*.cjs
  - dist/main/preload.cjs
  - dist/renderer/**
  - assets/window-icon.png
  - assets/sample/crash.txt
  - assets/sample/dist/**
  - assets/sample/package.json
  # Of the parser, only the native module and its loader are used.
  - "!node_modules/@oxc-project/**"
  - "!node_modules/oxc-parser/parser.wasm*"
  - "!node_modules/oxc-parser/src-js/{generated,raw-transfer,visit}/**"
  - "!node_modules/oxc-parser/src-js/{index.js,wasm.js,wrap.js,webcontainer-fallback.cjs}"
  # npm may install this one too, and Electron does not run on musl.
  - "!node_modules/@oxc-parser/*-musl/**"

extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: dist/THIRD-PARTY-LICENSES.txt, to: THIRD-PARTY-LICENSES.txt }

asar: true
# The engine opens the sample as it does any folder, and a native module must be a real file.
asarUnpack:
  - assets/sample/**
  - "**/*.node"

# The parser ships prebuilt against Node-API, so it fits any Electron.
npmRebuild: false
# The interface is in English alone.
electronLanguages: [en, en-US]
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Flipping a fuse breaks the signature that Apple silicon asks of every program.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: map
    name: Source map
    description: Source map
    mimeType: application/x-source-map
    role: Viewer
    # Linkers and games write .map files too.
    rank: Alternate
  - ext: mapscope
    name: Mapscope shared build
    description: Mapscope shared build
    mimeType: application/x-mapscope
    role: Viewer

mac:
  category: public.app-category.developer-tools
  target: [dmg]

win:
  target: [nsis]

nsis:
  oneClick: false
  # electron-builder registers file associations only for an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

linux:
  category: Development
  executableName: mapscope-desktop
  maintainer: The Mapscope contributors
  synopsis: Source map inspector
  target: [AppImage, deb]
