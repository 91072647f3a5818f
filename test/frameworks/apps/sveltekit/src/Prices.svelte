<script lang="ts">
const { line } = $props();
</script>

<h2>{line.name}</h2>
<p>{line.price.cents / 100}</p>
