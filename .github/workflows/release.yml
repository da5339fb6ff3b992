name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # Earlier releases are built from the history.
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: The tag must be the library's version
        run: test "v$(dotnet msbuild src/Mortality -getProperty:Version)" = "$GITHUB_REF_NAME"
      - run: bash .ci/run
      - run: dotnet pack src/Mortality -o artifacts
      - run: dotnet nuget push "artifacts/*.nupkg" --source nuget.org --api-key "$NUGET_API_KEY"
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
