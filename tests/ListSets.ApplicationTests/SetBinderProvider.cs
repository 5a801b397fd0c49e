using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ListSets.ApplicationTests;

/// <summary>Binds a set wherever MVC would bind an array.</summary>
internal sealed class SetBinderProvider : IModelBinderProvider
{
    public IModelBinder GetBinder(ModelBinderProviderContext context)
    {
        Type type = context.Metadata.ModelType;
        bool isSet = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ListSet<>);
        if (!isSet || context.BindingInfo.BindingSource == BindingSource.Body)
            return null;

        ModelMetadata array = context.MetadataProvider.GetMetadataForType(type.GenericTypeArguments[0].MakeArrayType());
        return new SetBinder(array, context.CreateBinder(array));
    }

    private sealed class SetBinder(ModelMetadata array, IModelBinder arrayBinder) : IModelBinder
    {
        public async Task BindModelAsync(ModelBindingContext context)
        {
            object items;
            using (context.EnterNestedScope(array, context.FieldName, context.ModelName, model: null))
            {
                await arrayBinder.BindModelAsync(context);
                items = context.Result.Model ?? Array.CreateInstance(array.ElementType, 0);
            }
            context.Result = ModelBindingResult.Success(Activator.CreateInstance(context.ModelType, [items]));
        }
    }
}
