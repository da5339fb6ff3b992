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
      - run: dotnet pack samples/Mortality.Samples -o artifacts
      - name: Push, with the tool's own package after those that it points to
        run: |
          version=${GITHUB_REF_NAME#v}
          for id in Mortality Mortality.Tool.linux-x64 Mortality.Tool.any Mortality.Tool; do
            dotnet nuget push "artifacts/$id.$version.nupkg" --source nuget.org --api-key "$NUGET_API_KEY"
          done
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
