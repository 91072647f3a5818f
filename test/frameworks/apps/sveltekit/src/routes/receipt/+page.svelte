<script lang="ts">
const { data } = $props();
</script>

<p>{data.cents / 100}</p>
